import { expect, test } from "vitest";
import { acceptanceCase, assessed } from "../support/projects.ts";
import { hall, lossOf } from "./hall.ts";

test("example 1, element by element", () => {
  const found = assessed(acceptanceCase("isso57-example-1"));
  const coefficient = (id) => lossOf(found, id) / 28;
  expect(coefficient("walls")).toBeCloseTo(2 * 190.45 + 61.9 + 71.42, 1);
  expect(coefficient("door")).toBeCloseTo(25.65, 2);
  expect(coefficient("roof")).toBeCloseTo(669.64, 2);
  // The example takes 21 °C at the top of this wall, and 21.25 °C everywhere else.
  expect(coefficient("above-door")).toBeCloseTo((5.79 * 30.125) / 30, 1);
  expect(found.value("equivalentUValue", "floor")).toBeCloseTo(0.21, 2);
  expect(found.value("ventilationFlow", "hall")).toBeCloseTo(35 * 6.5 * 3.6, 9);
});

const recovered = (returnTemperature, heatRecovery, supplyAir) =>
  assessed(hall({ ventilation: { system: "D", heatRecovery, returnTemperature } }, { supplyAir })).value("recoveredHeat", "hall");

test.each([
  [17, [4.5, 4.95, 5.4, 5.85, 6.3, 6.75, 7.2, 7.65, 8.1, 8.55]],
  [17.25, [4.54, 5, 5.45, 5.9, 6.36, 6.81, 7.27, 7.72, 8.18, 8.63]],
  [17.5, [4.58, 5.04, 5.5, 5.96, 6.42, 6.88, 7.33, 7.79, 8.25, 8.71]],
  [17.75, [4.63, 5.09, 5.55, 6.01, 6.48, 6.94, 7.4, 7.86, 8.33, 8.79]],
  [18, [4.67, 5.13, 5.6, 6.07, 6.53, 7, 7.47, 7.93, 8.4, 8.87]],
  [18.25, [4.71, 5.18, 5.65, 6.12, 6.59, 7.06, 7.53, 8, 8.48, 8.95]],
  [18.5, [4.75, 5.23, 5.7, 6.18, 6.65, 7.13, 7.6, 8.08, 8.55, 9.03]],
  [18.75, [4.79, 5.27, 5.75, 6.23, 6.71, 7.19, 7.67, 8.15, 8.63, 9.1]],
  [19, [4.83, 5.32, 5.8, 6.28, 6.77, 7.25, 7.73, 8.22, 8.7, 9.18]],
  [19.25, [4.88, 5.36, 5.85, 6.34, 6.83, 7.31, 7.8, 8.29, 8.78, 9.26]],
  [19.5, [4.92, 5.41, 5.9, 6.39, 6.88, 7.38, 7.87, 8.36, 8.85, 9.34]],
  [19.75, [4.96, 5.45, 5.95, 6.45, 6.94, 7.44, 7.93, 8.43, 8.93, 9.42]],
  [20, [5, 5.5, 6, 6.5, 7, 7.5, 8, 8.5, 9, 9.5]],
  [20.25, [5.04, 5.55, 6.05, 6.55, 7.06, 7.56, 8.07, 8.57, 9.08, 9.58]],
  [20.5, [5.08, 5.59, 6.1, 6.61, 7.12, 7.63, 8.13, 8.64, 9.15, 9.66]],
  [20.75, [5.13, 5.64, 6.15, 6.66, 7.18, 7.69, 8.2, 8.71, 9.23, 9.74]],
  [21, [5.17, 5.68, 6.2, 6.72, 7.23, 7.75, 8.27, 8.78, 9.3, 9.82]],
  [21.25, [5.21, 5.73, 6.25, 6.77, 7.29, 7.81, 8.33, 8.85, 9.38, 9.9]],
  [21.5, [5.25, 5.78, 6.3, 6.83, 7.35, 7.88, 8.4, 8.93, 9.45, 9.98]],
  [21.75, [5.29, 5.82, 6.35, 6.88, 7.41, 7.94, 8.47, 9, 9.53, 10.05]],
  [22, [5.33, 5.87, 6.4, 6.93, 7.47, 8, 8.53, 9.07, 9.6, 10.13]],
  [22.25, [5.38, 5.91, 6.45, 6.99, 7.53, 8.06, 8.6, 9.14, 9.68, 10.21]],
  [22.5, [5.42, 5.96, 6.5, 7.04, 7.58, 8.13, 8.67, 9.21, 9.75, 10.29]],
  [22.75, [5.46, 6, 6.55, 7.1, 7.64, 8.19, 8.73, 9.28, 9.83, 10.37]],
])("table D.1 at %f °C, to its last digit", (temperature, row) => {
  row.forEach((printed, column) =>
    expect(Math.abs(recovered(temperature, 0.5 + 0.05 * column, 1) - printed)).toBeLessThan(0.005 + 1e-9),
  );
});

test("annex D's example: 2000 × 7.12", () => expect(recovered(20.5, 0.7, 2000) / 2000).toBeCloseTo(7.12, 2));

// The row printed as 89.9 mm is the standard 88.9 mm tube.
test.each([
  [26.9, 107.4, 100.2],
  [33.7, 130.3, 121.6],
  [42.4, 158.8, 148.3],
  [48.3, 177.7, 166],
  [60.3, 215.4, 201.3],
  [76.1, 263.8, 246.6],
  [88.9, 302.1, 282.6],
  [114.3, 376.6, 352.4],
  [139.7, 449.3, 420.7],
  [168.3, 529.7, 496.1],
  [219.1, 669.2, 627.4],
])("table K.1, %f mm, within 0.2 per cent", (diameter, at5, at10) => {
  const pipes = [5, 10].map((ambientTemperature) => ({
    ambientTemperature,
    length: 1,
    outerDiameter: diameter / 1000,
    temperature: 80,
  }));
  const found = assessed(hall({ pipes }));
  [at5, at10].forEach((printed, index) =>
    expect(Math.abs(found.value("pipeLoss", `K.2 #${index + 1}`) / printed - 1)).toBeLessThan(0.002),
  );
});

test("the emissivity fitted to table K.1 carries a warning; a stated one and that of insulation do not", () => {
  const warns = (more) =>
    assessed(
      hall({ pipes: [{ ambientTemperature: 5, length: 1, outerDiameter: 0.0603, temperature: 80, ...more }] }),
    ).warningCodes.includes("unverified-value");
  expect([{}, { emissivity: 0.9 }, { insulationThickness: 0.03, conductivity: 0.04 }].map(warns)).toEqual([true, false, false]);
});
