/** One interval of the fit. Powers are in W/m² of heated area. */
export interface MeteredPoint {
  /** The month, or "from/to" as given. It is the subject of the interval's figures. */
  period: string;
  /** The year in whose July the season begins. */
  season: number;
  days: number;
  outdoor: number;
  indoor?: number;
  /** All the heat metered, and the part of it that heated the building, kWh. */
  metered: number;
  heating: number;
  power: number;
}

export interface FittedPoint extends MeteredPoint {
  /** ΔT and q less their means: over the season by (12), over all points by (11). */
  x: number;
  y: number;
  /** The power on the fitted line. */
  fitted: number;
  outlier?: true;
}

export interface MeteredDetails {
  /** Whether the fit is by (11), with indoor temperatures, or by (12). */
  usesIndoor: boolean;
  /** With `x`, `y` and `fitted` once a line was fitted. */
  points: (MeteredPoint | FittedPoint)[];
  /** How many readings are not among the points. */
  unused: number;
  /** The classes as given, each with its greatest demand in kWh/m². */
  classes?: { name: string; maxDeviation?: number; maxDemand?: number }[];
}
