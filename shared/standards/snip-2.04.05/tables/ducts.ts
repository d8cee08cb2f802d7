/** Appendix 21: outer sizes, mm. */
// prettier-ignore
export const DUCT_SIZES = [
  50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180,
  200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710,
  800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800,
  3150, 3350, 3550, 4000, 4500, 5000, 5600, 6300, 7100, 8000, 9000, 10_000,
];

interface Gauge {
  from: number;
  to: number;
  thickness: number;
}

/** Note 2: the greatest steel thickness by diameter, or by the longer side, all in mm. The bands leave gaps. */
export const GAUGES: Record<"round" | "rectangular", readonly Gauge[]> = {
  round: [
    { from: 0, to: 200, thickness: 0.5 },
    { from: 250, to: 450, thickness: 0.6 },
    { from: 500, to: 800, thickness: 0.7 },
    { from: 900, to: 1250, thickness: 1 },
    { from: 1400, to: 1600, thickness: 1.2 },
    { from: 1800, to: 2000, thickness: 1.4 },
  ],
  rectangular: [
    { from: 0, to: 250, thickness: 0.5 },
    { from: 300, to: 1000, thickness: 0.7 },
    { from: 1250, to: 2000, thickness: 0.9 },
  ],
};
