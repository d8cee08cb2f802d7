import { describe, expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { hall, OPTIONS } from "./hall.ts";

const reheatOf = (project) => assessed(project).value("reheat", "hall");

describe("industrial setback", () => {
  const setback = { chartAllowance: 50, nightTemperature: 5 };
  test.each([
    [10, 5, 0.08],
    [17, 5, 0.47],
    [18, 7.5, 0.39],
    [14, 10, 0],
    [21, 10, 1],
    [18, undefined, 1],
  ])("table E.1 at %f °C, nights at %s", (temperature, nightTemperature, share) => {
    const masses = [{ mass: 24_000, specificHeat: 500 }];
    expect(reheatOf(hall({ setback: { ...setback, nightTemperature, masses } }, { temperature }))).toBeCloseTo(
      share * 50 * 1100,
      7,
    );
  });
  test("an optimiser needs none", () => expect(reheatOf(hall({ setback: { ...setback, optimiser: true } }))).toBe(0));
  test.each([
    [1000, undefined, 30_000],
    [1000, true, 40_000],
    [9000, false, 0],
  ])("(3.39) with %i m³/h, running: %s", (supplyAir, ventilationOn, reheat) => {
    expect(reheatOf(hall({ setback: { chartAllowance: 40, ventilationOn } }, { supplyAir }))).toBeCloseTo(reheat, 7);
  });
  test.each([
    [5, 10_000],
    [20, 20_000],
  ])("the greater of %i W/m² and cold materials counts", (chartAllowance, reheat) => {
    // 9600·500·30 / 14,400 s = 10 kW
    expect(reheatOf(hall({ setback: { chartAllowance }, materials: [{ mass: 9600, specificHeat: 500 }] }))).toBeCloseTo(
      reheat,
      7,
    );
  });
});

describe("utility setback", () => {
  const utility = (setback, thermalMass?) => hall({ category: "utility", setback, timeConstant: thermalMass && { thermalMass } });
  test.each([
    [{ hours: 14, reheatTime: 2, airChanges: 0.1 }, "medium", 28],
    [{ hours: 14, reheatTime: 2, airChanges: 0.1 }, "heavy", 18],
    [{ hours: 11, reheatTime: 2.5, airChanges: 0.5 }, "light", (21 + 28 + 10 + 18) / 4],
    [{ hours: 62, reheatTime: 1, airChanges: 0.1 }, "heavy", 100],
    [{ hours: 62, reheatTime: 4 }, undefined, 84],
    [{ maxCooling: 3, reheatTime: 1, airChanges: 0.3 }, "heavy", (34 + 43) / 2],
    [{ maxCooling: 4, reheatTime: 0.5, airChanges: 0.1 }, "light", 50],
  ])("%o, %s", (setback, thermalMass, allowance) =>
    expect(reheatOf(utility(setback, thermalMass))).toBeCloseTo(1000 * allowance, 7),
  );
  test("(3.45): a heavy building cools less than it may", () => {
    // τ = 75·5000 / (210 + 805.6) = 369 h, so θ_e = −6 °C.
    const cooling = 26 * (1 - Math.exp((-20 * (210 + (2500 * 29) / 90)) / 375_000));
    expect(reheatOf(utility({ maxCooling: 3, hours: 20, reheatTime: 2, airChanges: 0.1 }, "heavy"))).toBeCloseTo(
      1000 * (5 + 10 * (cooling - 1)),
      6,
    );
  });
  test("a dash in the table is refused", () => {
    expect(faultsOf(utility({ hours: 62, reheatTime: 2.5 }, "heavy"))).toMatchObject([
      { pointer: `${OPTIONS}/setback/reheatTime` },
    ]);
  });
});

test("gains, (3.47) to (3.49)", () => {
  const options = {
    rooms: [{ space: "hall", machinePower: 4000, localExtract: 300 }],
    surfaces: [
      { area: 10, temperature: 70 },
      { area: 5, temperature: 0 },
    ],
  };
  const gains = 500 + 3000 + 8 * 10 * 50 - 8 * 5 * 20 - 100 * 29;
  expect(assessed(hall(options, { heatGains: 500 })).value("heatLoad")).toBeCloseTo(150 * 31 + 15_000 - gains, 7);
});

test("an insulated pipe passes through its insulation what its surface gives off", () => {
  const pipes = [
    { ambientTemperature: 5, length: 10, outerDiameter: 0.06, temperature: 80, insulationThickness: 0.03, conductivity: 0.04 },
  ];
  const found = assessed(hall({ pipes, ducts: [{ length: 10, flow: 400, temperatureDrop: 0.45 }] }));
  const { value, inputs } = found.figure("pipeLoss", "K.2 #1");
  expect(value / 10).toBeCloseTo((2 * Math.PI * 0.04 * (80 - inputs.θis)) / Math.LN2, 6);
  const perArea = 5.67e-8 * 0.5 * ((inputs.θis + 273) ** 4 - 278 ** 4) + (1.35 * (inputs.θis - 5) ** 1.25) / 0.12 ** 0.25;
  expect(value / 10).toBeCloseTo(Math.PI * 0.12 * perArea, 6);
  expect(found.value("heatLoad") - found.value("heatLoad", "hall")).toBeCloseTo(value + 600, 6);
});
