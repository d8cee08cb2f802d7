/** Table Т.1: the wind factor β_v by height in m. Its first row covers all heights up to 5 m. */
export const WIND_HEIGHTS = [0, 5, 10, 20, 40, 60, 80, 100, 150, 200, 250, 300, 350];
export const WIND_FACTORS = {
  open: [0.75, 0.75, 1, 1.25, 1.5, 1.7, 1.85, 2, 2.25, 2.45, 2.65, 2.75, 2.75],
  suburban: [0.5, 0.5, 0.65, 0.85, 1.1, 1.3, 1.45, 1.6, 1.9, 2.1, 2.3, 2.5, 2.75],
  urban: [0.4, 0.4, 0.4, 0.55, 0.8, 1, 1.15, 1.25, 1.55, 1.8, 2, 2.2, 2.35],
};
