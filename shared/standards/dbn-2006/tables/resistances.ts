import type { ByZone } from "./zones.ts";

/** Table 1: R_q min of dwellings and public buildings, m²·K/W, by the table's row. */
export const CIVIL_RESISTANCES = {
  "1": [2.8, 2.5, 2.2, 2],
  "2а": [4.95, 4.5, 3.9, 3.3],
  "2б": [3.3, 3, 2.6, 2.2],
  "3": [3.5, 3.3, 3, 2.5],
  "4": [2.8, 2.6, 2.2, 2],
  "5а": [3.75, 3.45, 3, 2.7],
  "5б": [2.5, 2.3, 2, 1.8],
  "6а": [0.6, 0.56, 0.5, 0.45],
  "6б": [0.5, 0.5, 0.5, 0.45],
  "7": [0.44, 0.41, 0.39, 0.32],
  "8": [0.6, 0.56, 0.54, 0.45],
  "9": [0.25, 0.25, 0.25, 0.25],
} as const satisfies Record<string, ByZone>;
export type CivilRow = keyof typeof CIVIL_RESISTANCES;

/** Dry or normal, damp or wet, or with over 23 W/m³ of surplus heat. */
export type IndustrialRegime = "normal" | "damp" | "surplus";

/** For constructions with inertia D over 1.5, and for the others. */
type ByInertia = { heavy: ByZone; light: ByZone };

const either = (row: ByZone): ByInertia => ({ heavy: row, light: row });
const FLOORS: ByInertia = { heavy: [1.8, 1.7, 1.6, 1.4], light: [2.2, 2, 1.9, 1.7] };

/** Table 2: R_q min of industrial buildings, m²·K/W. */
export const INDUSTRIAL_RESISTANCES: Record<
  "wall" | "roof" | "floor" | "door" | "window",
  Record<IndustrialRegime, ByInertia>
> = {
  wall: {
    normal: { heavy: [1.5, 1.3, 1.2, 0.7], light: [2, 1.8, 1.7, 1.2] },
    damp: { heavy: [1.6, 1.4, 1.2, 0.9], light: [2.2, 2, 1.8, 1.5] },
    surplus: either([0.55, 0.45, 0.45, 0.35]),
  },
  roof: {
    normal: { heavy: [1.6, 1.5, 1.3, 0.9], light: [2.1, 2, 1.8, 1.1] },
    damp: { heavy: [1.6, 1.5, 1.4, 1.2], light: [1.8, 1.7, 1.5, 1.4] },
    surplus: either([0.55, 0.45, 0.45, 0.35]),
  },
  floor: { normal: FLOORS, damp: FLOORS, surplus: FLOORS },
  door: { normal: either([0.55, 0.55, 0.5, 0.42]), damp: either([0.72, 0.65, 0.6, 0.54]), surplus: either([0.2, 0.2, 0.2, 0.2]) },
  window: {
    normal: either([0.42, 0.39, 0.39, 0.32]),
    damp: either([0.45, 0.42, 0.42, 0.35]),
    surplus: either([0.18, 0.18, 0.18, 0.18]),
  },
};
