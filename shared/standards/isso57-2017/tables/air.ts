import type { SpaceUse } from "../../../model/space.ts";
import type { RoomOptions } from "../options/index.ts";

/** Table 3.5, m³/s per m² of facade: rows by qv10 below 0.2, 0.4, 0.6, 0.8, up to 1.0 and above; columns by `FACADE_HEIGHTS`. */
export const FACADE_LEAKAGE = [
  [0.00034, 0.00043, 0.00051, 0.00062],
  [0.0005, 0.00063, 0.00077, 0.00092],
  [0.00082, 0.00103, 0.00126, 0.00149],
  [0.00111, 0.0014, 0.00172, 0.002],
  [0.00138, 0.00175, 0.00213, 0.00251],
  [0.00151, 0.00189, 0.00232, 0.00273],
];
export const FACADE_HEIGHTS = [6, 20, 30, Infinity];

/** f_type of table 3.7, and q_i,spec,reken of table 3.10 in m³/(s·m²). A half-flat roof has no f_type, and takes the pitched one's. */
export const FORMS = {
  "pitched-roof": { pressure: 1, leakage: 0.001 },
  "half-flat-roof": { pressure: 1, leakage: 0.00085 },
  "flat-roof": { pressure: 0.77, leakage: 0.0007 },
  "multi-storey": { pressure: 0.51, leakage: 0.0005 },
  gallery: { pressure: 0.48, leakage: 0.0005 },
  "double-skin-divided": { pressure: 0.46, leakage: 0.0005 },
  "double-skin-continuous": { pressure: 0.15, leakage: 0.0005 },
};

/** f_inf of table 3.8. */
export const SYSTEM_FACTORS = { A: 0.8, B: 0.85, C: 1, D: 1.15, E: 1.08 };

/** f_typ of table 3.9. */
export const POSITIONS = {
  terraced: 1,
  end: 1.2,
  detached: 1.4,
  "whole-building": 1.2,
  "top-storey": 1.3,
  "middle-storey": 1.2,
  "ground-storey": 1.1,
};

/** z₀ in m of table C.3, and f_beschut of table C.5. */
export const SHELTERS = {
  none: { roughness: 0.03, pressure: 1.5 },
  moderate: { roughness: 0.25, pressure: 1 },
  strong: { roughness: 0.5, pressure: 0.5 },
};

/** f_hoogte of table C.6. */
export const FACADE_LEVELS = { low: 0.75, middle: 0.9, high: 1 };

type RoomFunction = NonNullable<RoomOptions["function"]>;

/** Table 3.11, its equal rows merged: dm³/s a person when new and when existing; for new buildings, the least persons per m² and dm³/(s·m²). */
export const REQUIRED_AIR: Record<RoomFunction, { new: number; existing: number; density?: number; perArea?: number }> = {
  assembly: { new: 4, existing: 2.12, density: 0.125 },
  spectators: { new: 4, existing: 2.12, density: 0.3 },
  office: { new: 6.5, existing: 3.44, density: 0.05 },
  lodging: { new: 12, existing: 6.4, density: 0.05 },
  ward: { new: 12, existing: 3.44, density: 0.125 },
  operating: { new: 12, existing: 3.44, density: 0.05 },
  classroom: { new: 8.5, existing: 3.44, density: 0.125 },
  "school-hall": { new: 6.5, existing: 3.44, density: 0.125 },
  sports: { new: 6.5, existing: 3.44 },
  industry: { new: 6.5, existing: 3.44 },
  shop: { new: 4, existing: 2.12 },
  garage: { new: 0, existing: 0, perArea: 3 },
  none: { new: 0, existing: 0 },
};

export const FUNCTION_OF_USE: Partial<Record<SpaceUse, RoomFunction>> = {
  office: "office",
  meeting: "office",
  classroom: "classroom",
  auditorium: "assembly",
  restaurant: "assembly",
  museum: "assembly",
  church: "assembly",
  shop: "shop",
  sports: "sports",
  workshop: "industry",
  storage: "industry",
  garage: "garage",
  bedroom: "lodging",
  hall: "none",
  stairs: "none",
  kitchen: "none",
};
