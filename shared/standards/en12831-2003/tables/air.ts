import type { SpaceUse } from "../../../model/space.ts";

/** Wh/(m³·K). (13) */
export const AIR_HEAT_CAPACITY = 0.34;

/** n_min in 1/h. Table D.6. */
export function leastAirChanges(use: SpaceUse | undefined, hasWindow: boolean): number {
  if (use === "kitchen" || use === "bathroom") return hasWindow ? 1.5 : 0.5;
  if (use === "office") return 1;
  return use === "meeting" || use === "classroom" ? 2 : 0.5;
}

/** n50 in 1/h. Table D.7 gives ranges: these are their upper ends, and for the open range of `low` its lower end. */
export const LEAKAGE = { house: { high: 4, medium: 10, low: 10 }, other: { high: 2, medium: 5, low: 5 } };

/** e of table D.8, for one exposed opening and for more. With none it is zero. */
export const SHIELDING = { none: [0.03, 0.05], moderate: [0.02, 0.03], heavy: [0.01, 0.02] } as const;

/** ε of table D.9, by the height of the room's middle above ground in m. */
export function windFactor(height: number): number {
  if (height <= 10) return 1;
  return height <= 30 ? 1.2 : 1.5;
}
