import type { Emitter } from "../labels/heating.ts";

/** Appendix 12, table 1: β₁ by the step between emitter sizes, in W. */
export const SIZE_STEPS = [120, 150, 180, 210, 240, 300] as const;
export const SIZE_FACTORS = [1.02, 1.03, 1.04, 1.06, 1.08, 1.13] as const;

/** Appendix 12, table 2: β₂. */
export const PLACEMENT_FACTORS: Partial<Record<Emitter, Record<"outer-wall" | "glazing", number>>> = {
  "cast-iron-radiator": { "outer-wall": 1.02, glazing: 1.07 },
  "steel-panel-radiator": { "outer-wall": 1.04, glazing: 1.1 },
  "cased-convector": { "outer-wall": 1.02, glazing: 1.05 },
  "bare-convector": { "outer-wall": 1.03, glazing: 1.07 },
};

/** Appendix 14: m/s by the permitted noise in dB, at these local resistances. The first column covers all up to 5. */
export const LOCAL_RESISTANCES = [5, 10, 15, 20, 30] as const;
export const VELOCITIES = [
  { noise: 25, cocks: [1.5, 1.1, 0.9, 0.75, 0.6], globe: [1.5, 0.7, 0.55, 0.5, 0.4] },
  { noise: 30, cocks: [1.5, 1.5, 1.2, 1, 0.85], globe: [1.5, 1.2, 1, 0.8, 0.65] },
  { noise: 35, cocks: [1.5, 1.5, 1.5, 1.2, 1], globe: [1.5, 1.5, 1.1, 0.95, 0.8] },
  { noise: 40, cocks: [1.5, 1.5, 1.5, 1.5, 1.3], globe: [1.5, 1.5, 1.5, 1.5, 1.2] },
];
