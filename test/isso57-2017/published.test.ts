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
  [18.5, [4.75, 5.23, 5.7, 6.18, 6.65, 7.13, 7.6, 8.08, 8.55, 9.03]],
  [19.75, [4.96, 5.45, 5.95, 6.45, 6.94, 7.44, 7.93, 8.43, 8.93, 9.42]],
  [20.5, [5.08, 5.59, 6.1, 6.61, 7.12, 7.63, 8.13, 8.64, 9.15, 9.66]],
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
