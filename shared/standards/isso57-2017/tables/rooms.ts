import type { Space } from "../../../model/space.ts";

/** Table 2.1, °C. */
export const ACTIVITY_TEMPERATURES = { seated: 20, light: 18, moderate: 15, heavy: 10, "very-heavy": 8 };

export interface Emitter {
  /** δθ₁ above 1 m and δθ₂ below it, K/m. */
  gradient: number;
  lowGradient: number;
  /** Δθ_v, K: radiant heat lets the air be this much cooler. */
  airOffset: number;
  /** f_s of 3.6: radiant heaters warm the floor. */
  floorFactor: number;
}

const PANELS = { gradient: 0.5, lowGradient: 0, airOffset: -1, floorFactor: 1.1 };

/** Table 2.2. It has no row for a heated ceiling, which takes that of radiant panels. */
export const EMITTERS: Record<NonNullable<Space["emitter"]>, Emitter> = {
  radiators: { gradient: 0.6, lowGradient: -1, airOffset: 0, floorFactor: 1 },
  "black-tube-radiant": { gradient: 0.5, lowGradient: 0, airOffset: -1.5, floorFactor: 1.25 },
  "open-infrared": { gradient: 0.9, lowGradient: 0, airOffset: -1.5, floorFactor: 1.25 },
  "radiant-panels": PANELS,
  "heated-ceiling": PANELS,
  underfloor: { gradient: 0.2, lowGradient: 0, airOffset: -1, floorFactor: 1 },
  "warm-air-high-temperature": { gradient: 1.3, lowGradient: -1, airOffset: 0, floorFactor: 1 },
  "warm-air-low-temperature": { gradient: 1.1, lowGradient: -1, airOffset: 0, floorFactor: 1 },
};

/** Table 2.3: the least circulation of warm air, 1/h, by the room's volume in m³. */
export const LEAST_CIRCULATION = { keys: [1000, 2000, 3000, 5000, 7000, 9000, 12_000], values: [6, 5, 4, 3, 2.5, 2, 1.5] };

/** Table 2.4: r by the circulation in 1/h. */
export const GRADIENT_REDUCTION = { keys: [1, 3, 5, 7, 10, 15], values: [1, 0.6, 0.41, 0.3, 0.2, 0.15] };

/** Table 2.5, Wh/(m³·K). */
export const SPECIFIC_CAPACITY = { light: 15, medium: 50, heavy: 75 };
