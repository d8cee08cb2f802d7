import { describe, expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { add, hall, OPTIONS } from "./hall.ts";

const tabled = (options, ...rest) => hall({ infiltrationRate: undefined, ...options }, ...rest);
const flowOf = (project, id = "infiltrationFlow") => assessed(project).value(id, "hall");

test.each([
  [{ boxShaped: true }, 10_000, "new", undefined, 0.1],
  [{ boxShaped: true }, 9999, "renovation", 1970, 0.2],
  [{ boxShaped: true, smokeVents: true }, 10_000, "existing", 1992, 0.2],
  [{ boxShaped: true, smokeVents: true, opposingDoors: true }, 5000, "new", undefined, 0.5],
  [{}, 5000, "new", undefined, 0.4],
  [{ boxShaped: true }, 5000, "existing", 1991, 0.5],
])("table 3.4: %o, %i m³, %s, %s", (infiltration, volume, work, constructionYear, rate) => {
  expect(flowOf(tabled({ infiltration, constructionYear }, { volume }, {}, work))).toBeCloseTo(rate * volume, 8);
});

describe("utility buildings", () => {
  const utility = (infiltration, options = {}) => tabled({ category: "utility", infiltration, ...options }, {}, { height: 20 });
  test.each([
    [0.19, 6, 0.00034],
    [0.2, 6.1, 0.00063],
    [1, 30, 0.00213],
    [1.01, 31, 0.00273],
  ])("qv10 = %f at %f m", (qv10, topFloorHeight, leakage) => {
    expect(flowOf(add(utility({ qv10, topFloorHeight }), "roof", "roof", 1000, 0.2))).toBeCloseTo(3600 * 600 * leakage, 8);
  });
  test.each([
    [["E"], 1],
    [["S"], 0.5],
    [["S", "E"], 0.7],
  ])("facades to the north and %s", (others, z) => {
    const project = utility({ qv10: 0.3, topFloorHeight: 0 });
    project.elements[0].orientation = "N";
    for (const orientation of others) add(project, orientation, "wall", 100, 0.2, "outside", { orientation });
    expect(flowOf(project)).toBeCloseTo(3600 * (600 + 100 * others.length) * 0.0005 * z, 8);
  });
  test.each([
    [1990, 0.4 + 0.033 * Math.exp(3.5)],
    [1950, 2],
    [2020, 1],
  ])("built in %i", (constructionYear, age) => {
    const wind = (0.01 * (24 + 0.555 * 50 + 90)) ** 0.65;
    const project = utility({ length: 40, width: 30, form: "flat-roof", position: "end" }, { constructionYear });
    expect(flowOf(project)).toBeCloseTo(3600 * 600 * wind * 0.77 * 0.8 * 0.23 * 1.2 * age * 0.0007, 8);
  });
  test("with nothing known, all that is needed is named", () => {
    expect(
      faultsOf(utility({}))
        .map(({ pointer }) => pointer)
        .sort(),
    ).toEqual(["form", "length", "width"].map((key) => `${OPTIONS}/infiltration/${key}`));
  });
});

describe("annex C", () => {
  test("leaks: 600 m² at 4 cm²/m², and 0.26 m² of vents", () => {
    const leakage = [{ specificArea: 4, ventArea: 0.26, facesEast: false, windFactor: 4, stackFactor: 9, stackHeight: 2.7 }];
    // Wind: 0.5·5/4 = 0.625 m³/s. Stack: 0.5·√81/9 = 0.5 m³/s.
    expect(flowOf(hall({ leakage }))).toBeCloseTo(3600 * Math.hypot(0.625, 0.5), 7);
  });
  const open = (areas) =>
    hall({
      infiltration: { shelter: "moderate", facadeLevel: "low" },
      openings: Object.entries(areas).map(([facade, area]) => ({ facade, area, height: 1.5 })),
    });
  const [wind, stack] = [(6.8 * Math.log(6)) / Math.log(320), (9.81 * 1 * 30) / 263];
  const oneSide = 3600 * 12 * Math.hypot(0.203 * Math.sqrt(stack), 0.05 * wind);
  const across = (first, second) => 3600 * 0.61 * (first ** -2 + second ** -2) ** -0.5 * Math.sqrt(2 * stack + 0.75 * wind ** 2);
  test.each([
    [{ b: 12 }, oneSide],
    [{ a: 12, c: 0.01 }, oneSide],
    [{ a: 12, c: 9 }, across(12, 9)],
    [{ a: 5, b: 12, c: 8, d: 4 }, across(12 + 5, 8 + 4)],
  ])("large openings %o", (areas, flow) => {
    expect(flowOf(open(areas), "openingFlow")).toBeCloseTo(flow, 6);
    expect(flowOf(open(areas), "ventilationLoss")).toBeCloseTo(10 * (1500 + flow), 5);
  });
});

describe("ventilation: here each m³/h of outdoor air takes 10 W, and infiltration 15 kW", () => {
  test.each([
    ["workshop", "new", 100, 100 * 6.5],
    ["workshop", "existing", 100, 100 * 3.44],
    ["auditorium", "new", 100, 125 * 4],
    ["auditorium", "existing", 100, 100 * 2.12],
    ["classroom", "new", undefined, 125 * 8.5],
    ["garage", "new", undefined, 3000],
  ])("table 3.11: %s, %s, %s persons", (use, work, occupants, litres) => {
    const found = assessed(hall({}, { use }, { occupants }, work));
    expect(found.value("ventilationLoss", "hall")).toBeCloseTo(10 * Math.max(1500, 3.6 * litres), 7);
    expect(found.value("ventilationFlow", "hall")).toBeCloseTo(3.6 * litres, 8);
  });
  test.each([
    [{}, 30_000, 0],
    [{ heatRecovery: 0.8 }, 6000, 0],
    [{ supplyTemperature: 15 }, 5000, 25_000],
    [{ heatRecovery: 0.8, supplyTemperature: 18 }, 2000, 4000],
    [{ supplyTemperature: 25 }, 0, 35_000],
    [{ supplyTemperature: 15, electricPreheater: true }, 5000, 0],
  ])("3000 m³/h supplied with %o", (ventilation, inRoom, atSource) => {
    const found = assessed(hall({ ventilation: { system: "D", ...ventilation } }, { supplyAir: 3000 }));
    expect(found.value("ventilationLoss", "hall")).toBeCloseTo(15_000 + inRoom, 7);
    expect(found.value("systemLoss")).toBeCloseTo(atSource, 7);
  });
  test("an open door and surplus extract get no recovery", () => {
    const project = hall(
      { ventilation: { system: "D", heatRecovery: 0.8 }, rooms: [{ space: "hall", openDoorFlow: 200 }] },
      { supplyAir: 3000, extractAir: 3100 },
    );
    expect(flowOf(project, "ventilationLoss")).toBeCloseTo(15_000 + 6000 + 3000, 7);
  });
  test("recovery needs a mechanical supply", () => {
    expect(faultsOf(hall({ ventilation: { system: "C", heatRecovery: 0.8 } }))).toMatchObject([
      { pointer: `${OPTIONS}/ventilation/heatRecovery` },
    ]);
  });
});
