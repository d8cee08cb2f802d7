import type { ElementKind } from "../../model/element.ts";
import type { Toward } from "./faces.ts";

/** One element on a room's sheet: Φ = (A·U + bridges)·f·(θ_int − θ_e), where U is U_eq on the ground, and else U + ΔU. */
export interface ElementLine {
  id: string;
  /** As this room sees it. */
  kind: ElementKind;
  toward: Toward;
  /** The id of the space beyond. */
  other?: string;
  area: number;
  uValue: number;
  /** ΔU for thermal bridges, W/(m²·K). */
  allowance?: number;
  equivalentUValue?: number;
  /** W/K */
  bridges?: number;
  /** All the correction factors together. */
  factor: number;
  /** W. Negative for a gain. */
  loss: number;
}

export const TERMS = ["transmission", "ventilation", "reheat", "materials", "pipes", "allowance", "gains"] as const;
export type Term = (typeof TERMS)[number];

/** W, adding up to the load. Gains are negative. */
export type Terms = Partial<Record<Term, number>>;

export interface RoomLoad {
  id: string;
  /** °C, inside and outdoors. */
  temperature: number;
  outdoor: number;
  floorArea?: number;
  volume?: number;
  terms: Terms;
  heatLoad: number;
  elements: ElementLine[];
}

/** What the heat-load report reads besides the figures. */
export interface RoomLoadDetails {
  /** Of the building's load. */
  terms: Terms;
  rooms: RoomLoad[];
}
