import type { Space } from "../../model/space.ts";
import type { GroundFit } from "../../physics/room-load/ground.ts";
import type { Concept, Inertia } from "./options.ts";

/** f_θ,an by the depth z in m. Table 1. */
export function annualSwingFactor(depth: number): number {
  if (depth <= 2) return 1.5;
  return depth <= 5 ? 1.3 : 1.2;
}

/** f₁ of table 4, for one, two and more faces toward heated rooms. */
export const UNHEATED_FACTORS = {
  beside: { tight: [0.6, 0.5, 0.4], leaky: [0.8, 0.7, 0.6] },
  cellar: { tight: [0.5, 0.4, 0.3], leaky: [0.7, 0.6, 0.5] },
  attic: { tight: [0.7, 0.7, 0.7], leaky: [0.9, 0.9, 0.9] },
} as const;

/** 1/h. Table 4's first column ends at `tight`, and above `open` a space counts as outdoors. */
export const UNHEATED_AIR_CHANGES = { tight: 0.5, open: 5 };

type Rates = readonly [airtight: number, old: number];

/** n_min in 1/h of table 5, for a room with an opening to outdoors or with supply air. */
export const AIR_CHANGES: Record<Concept, { usual: Rates; bathroom?: Rates; supplied?: Rates }> = {
  natural: { usual: [0.3, 0.5], bathroom: [0.5, 0.7] },
  "heat-recovery": { usual: [0.1, 0.3], supplied: [0.2, 0.4] },
  "heated-supply": { usual: [0.1, 0.3] },
  extract: { usual: [0.5, 0.7] },
};

/** f_i-z of table 6 for natural ventilation of two rooms or more. */
export const NATURAL_SIMULTANEITY = { least: 0.5, most: 0.8 };

/** Δθ_e,τ in K. Table 7. */
export const INERTIA_CORRECTIONS: Record<Inertia, number> = { heavy: 0, medium: -1, light: -2, "very-light": -3 };

/** G_θ,a in K/m. Table 9. */
export const GRADIENTS: Record<NonNullable<Space["emitter"]>, number> = {
  radiators: 1,
  underfloor: 0.2,
  "heated-ceiling": 0.2,
  "radiant-panels": 0.35,
  "black-tube-radiant": 0.2,
  "open-infrared": 0.2,
  "warm-air-high-temperature": 1,
  "warm-air-low-temperature": 1,
};
export const DESTRATIFIED_GRADIENT = 0.35;
/** Δθ_s in K, on heated surfaces only. Table 9. */
export const HEATED_SURFACE_RISE = 1.5;

/** h_oc in m. 6.2.2. */
export const OCCUPIED_HEIGHTS = { seated: 1.3, standing: 1.8 };

/** °C. Table 10. */
export const FROST_PROTECTION = 5;

/** Table 12. */
export const WALL_FIT: GroundFit = { a: 0.93328, b: -2.1552, c: [0, 1.466, 0.1006], n: [0, 0.45325, -1.0068], d: -0.0692 };
