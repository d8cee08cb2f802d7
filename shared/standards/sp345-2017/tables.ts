/** Table 11.1: exhaust air, kg/h per m² of the attic's floor, by storeys. */
export const EXHAUST_AIR = {
  gas: { storeys: [5, 9], flows: [12, 19.5] },
  electric: { storeys: [5, 9, 12, 16, 22, 25], flows: [9.6, 15.6, 20.4, 26.4, 35.2, 39.5] },
};

/** Table 11.2: W per metre of insulated pipe in air at 18 °C. A row for each nominal size in mm, a column for each water temperature in °C. */
export const PIPE_SIZES = [10, 15, 20, 25, 32, 40, 50, 70, 80, 100, 125, 150];
export const PIPE_TEMPERATURES = [60, 70, 95, 105, 125];
export const PIPE_FLOWS = [
  [7.7, 9.4, 13.6, 15.1, 18],
  [9.1, 11, 15.8, 17.8, 21.6],
  [10.6, 12.7, 18.1, 20.4, 25.2],
  [12, 14.4, 20.4, 22.8, 27.6],
  [13.3, 15.8, 22.2, 24.7, 30],
  [14.6, 17.3, 23.9, 26.6, 32.4],
  [14.9, 17.7, 25, 28, 34.2],
  [17, 20.3, 28.3, 31.7, 38.4],
  [19.2, 22.8, 31.8, 35.4, 42.6],
  [20.9, 25, 35.2, 39.2, 47.4],
  [24.7, 29, 39.8, 44.2, 52.8],
  [27.6, 32.4, 44.4, 49.1, 58.2],
];
export const TABLE_AIR = 18;

/** Δf of (11.8), g/m³. */
export const ADDED_MOISTURE = { gas: 4, electric: 3.6 };
