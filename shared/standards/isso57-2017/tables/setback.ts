/** Table E.1: c_o by the design temperature in °C, for a lowest night temperature of 5 and of 10 °C. */
export const COMFORT_REDUCTION = {
  temperatures: [12, 14, 16, 18, 20.5],
  night5: [0.08, 0.23, 0.39, 0.55, 0.74],
  night10: [0, 0, 0.08, 0.23, 0.43],
};

/**
 * φ_hu in W/m². A row for each reheat time in h. For each of `columns`, four values: light and heavy at 0.1 air changes,
 * then light and heavy at 0.5. NaN is a dash: the building cannot be reheated so fast.
 */
export interface ReheatTable {
  name: string;
  times: number[];
  columns: number[];
  rows: number[][];
}

/** Table 3.13, by the hours of setback. */
export const FREE_COOLING: ReheatTable = {
  name: "3.13",
  times: [0.5, 1, 2, 3, 4, 6, 12],
  columns: [8, 14, 62],
  rows: [
    [63, 16, 74, 26, 88, 38, 91, 56, 92, NaN, 92, NaN],
    [34, 10, 43, 16, 50, 29, 50, 43, 55, 100, 55, NaN],
    [14, 3, 21, 8, 28, 18, 28, 29, 32, 86, 32, NaN],
    [5, 0, 10, 2, 17, 12, 18, 21, 23, 73, 23, 94],
    [0, 0, 3, 0, 11, 7, 12, 15, 17, 64, 17, 84],
    [0, 0, 0, 0, 3, 1, 5, 5, 10, 52, 10, 70],
    [0, 0, 0, 0, 0, 0, 0, 0, 2, 31, 2, 45],
  ],
};

/** Table 3.14, by the cooling in K. */
export const LIMITED_COOLING: ReheatTable = {
  name: "3.14",
  times: [0.5, 1, 2, 3, 4],
  columns: [1, 2, 3, 4, 5],
  rows: [
    [12, 12, 14, 18, 27, 28, 29, 35, 39, 44, 44, 53, 50, 60, 58, 69, NaN, NaN, NaN, NaN],
    [8, 8, 10, 14, 19, 21, 21, 28, 26, 34, 32, 43, 33, 48, 41, 56, NaN, NaN, NaN, NaN],
    [5, 5, 7, 11, 10, 15, 13, 22, 15, 25, 21, 33, 20, 35, 28, 43, 43, 85, 47, 94],
    [3, 3, 5, 10, 7, 12, 10, 19, 9, 20, 15, 27, 14, 29, 21, 37, 33, 75, 37, 84],
    [2, 2, 4, 9, 5, 10, 8, 17, 7, 18, 13, 25, 10, 26, 17, 34, 28, 72, 31, 76],
  ],
};
