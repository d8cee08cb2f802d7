import type { BuildingUse } from "../../../model/building.ts";

/** The three blocks of table 3. Damp or wet industrial buildings belong to the second. */
export type Group = "residential" | "public" | "industrial";

export const GROUPS: Record<BuildingUse, Group> = {
  house: "residential",
  apartments: "residential",
  hotel: "residential",
  school: "residential",
  clinic: "residential",
  preschool: "residential",
  office: "public",
  public: "public",
  shop: "public",
  service: "public",
  industrial: "industrial",
};

/** `roof` also serves floors over passages; `slab` is attic floors and floors over unheated spaces. */
export type Column = "wall" | "roof" | "slab" | "window" | "skylight";

type Line = readonly [a: number, b: number];

/** a and b of table 3. Residential windows have none. */
export const LINES: Record<Group, Partial<Record<Column, Line>>> = {
  residential: { wall: [0.00035, 1.4], roof: [0.0005, 2.2], slab: [0.00045, 1.9], skylight: [0.000025, 0.25] },
  public: { wall: [0.0003, 1.2], roof: [0.0004, 1.6], slab: [0.00035, 1.3], window: [0.00005, 0.2], skylight: [0.000025, 0.25] },
  industrial: { wall: [0.0002, 1], roof: [0.00025, 1.5], slab: [0.0002, 1], window: [0.000025, 0.2], skylight: [0.000025, 0.15] },
};

/** The degree-days that table 3 covers. */
export const TABLE_RANGE = { least: 2000, most: 12_000 };

/** The residential windows' column (0.3, 0.45, 0.6, 0.7, 0.75, 0.8) is straight between 2000, 6000, 8000 and 12,000 degree-days. */
export function windowLine(degreeDays: number): Line {
  if (degreeDays <= 6000) return [0.000075, 0.15];
  return degreeDays <= 8000 ? [0.00005, 0.3] : [0.000025, 0.5];
}

/** The least m_p of (1). */
export const ALLOWANCES = { wall: 0.63, glazed: 0.95, other: 0.8 };

export interface Drops {
  wall: number;
  roof: number;
  floor: number;
}

const LIVING: Drops = { wall: 4, roof: 3, floor: 2 };
const PUBLIC: Drops = { wall: 4.5, roof: 4, floor: 2.5 };

/** Δt_н, K, between a room's air and an inner surface. The guide leaves this table out. */
export const PERMITTED_DROPS: Record<BuildingUse, Drops | undefined> = {
  house: LIVING,
  apartments: LIVING,
  school: LIVING,
  clinic: LIVING,
  preschool: LIVING,
  hotel: PUBLIC,
  office: PUBLIC,
  public: PUBLIC,
  shop: PUBLIC,
  service: PUBLIC,
  industrial: undefined,
};
