import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { faultsAt, OPTIONS, run, wall } from "./projects.ts";

const pane = (more = {}) => wall({ id: "pane", kind: "window", construction: "glass", area: 2, top: 2.5, ...more });

/**
 * γi − γp = 3463/245 − 3463/293 = 2.315581. Wind: 0.5 × 353/245 × 5² × 1.4 × 0.65 = 16.38929 Pa.
 * The window's top is 3 m above the ground, so its stack pressure is 7 × 2.315581 = 16.20907 Pa.
 */
const windy = ({ infiltration = { indoorPressure: 10 }, options, glass = { airResistance: 0.5 }, ...more }: any = {}) => ({
  climate: { windSpeed: 5, terrain: "suburban" },
  constructions: [{ id: "glass", resistance: 0.5, ...glass }],
  elements: [pane()],
  options: { counterflow: 0.8, infiltration: { groundFloorLevel: 0.5, ...infiltration }, ...options },
  ...more,
});

describe("formulas (1), (3), (4) and (5)", () => {
  test("a window", () => {
    const result = run(windy());
    expect(result.value("windPressure")).toBeCloseTo(16.38929, 4);
    expect(result.value("pressureDifference", "pane")).toBeCloseTo(22.59836, 4); // 16.20907 + 16.38929 − 10
    expect(result.value("infiltrationFlow", "pane")).toBeCloseTo(6.978, 3); // 0.216 × 2 × 22.59836^0.67 / 0.5
    expect(result.value("ventilationLoss", "room")).toBeCloseTo(75.03, 2); // 0.28 × 6.978 × 48 × 0.8
    expect(result.warnings.filter(({ code }) => code === "unverified-value").map(({ values }) => values!.name)).toEqual([
      "cen",
      "cep",
      "k1",
    ]);
  });

  test("a tested window has R = 1/G, and stated coefficients need no warning", () => {
    const infiltration = { indoorPressure: 10, windward: 0.9, leeward: -0.5, windFactor: 0.65 };
    const result = run(windy({ glass: { airPermeability: 2 }, infiltration }));
    expect(result.value("infiltrationFlow", "pane")).toBeCloseTo(6.978, 3);
    expect(result.warningCodes).not.toContain("unverified-value");
  });

  test("a wall with gaps and joints, which count in dwellings only", () => {
    const changes = {
      elements: [wall({ elevation: 2.5 })],
      options: { elements: [{ element: "wall", gapArea: 0.001, jointLength: 6 }] },
    };
    // 10 × 0.5 × 2.259836^0.67 = 8.6338; 3456 × 0.001 × √22.59836 = 16.4290; 0.5 × 6 × 2.259836 = 6.7795
    const dwelling = run(windy({ ...changes, building: { use: "apartments" } }));
    expect(dwelling.value("infiltrationFlow", "wall")).toBeCloseTo(31.842, 3);
    expect(dwelling.value("infiltrationLoss", "room")).toBeCloseTo(400.63, 2); // 0.28 × 48 × (8.6338 + 16.4290 + 0.7 × 6.7795)
    expect(run(windy(changes)).value("infiltrationFlow", "wall")).toBeCloseTo(25.063, 3);
    expect(run(windy(changes)).warningCodes).toContain("joints-unused");
  });

  test.each([
    ["office", "wall", 0.5],
    ["industrial", "wall", 1],
    ["office", "door", 7],
    ["industrial", "door", 8],
    ["office", "gate", 8],
  ])("an untested %s %s lets through %d kg/(m²·h)", (use, kind, expected) => {
    expect(run(windy({ building: { use }, elements: [wall({ kind })] })).figure("infiltrationFlow", "wall").inputs.Gн).toBe(
      expected,
    );
  });

  test("heights come from the storey or the elevation", () => {
    const level = (element, room?) =>
      run(windy({ room, elements: [pane(element)], infiltration: { indoorPressure: 0, storeyHeight: 3.3 } })).figure(
        "pressureDifference",
        "pane",
      ).inputs.hi;
    expect(level({}, { storey: 3 })).toBeCloseTo(0.5 + 6.6 + 2.5, 9);
    expect(level({}, { storey: -1 })).toBeCloseTo(0.5 - 3.3 + 2.5, 9);
    expect(level({ elevation: 5, bottom: 1 })).toBeCloseTo(0.5 + 5 + 0.75, 9);
    expect(level({ top: undefined })).toBeCloseTo(0.5 + 1.5, 9);
  });

  test("air that leaves costs nothing", () => {
    expect(run(windy({ infiltration: { indoorPressure: 40 } })).value("ventilationLoss", "room")).toBe(0);
  });

  test("k₁ is interpolated in height, and ends with its table", () => {
    const factor = (height) => run(windy({ building: { height } })).figure("windPressure").inputs.k1;
    expect(factor(30)).toBeCloseTo(0.975, 12); // (0.85 + 1.1) / 2
    expect(factor(200)).toBeCloseTo(2.1, 12);
    expect(faultsAt(windy({ building: { height: 351 } }))).toEqual(["…/infiltration/windFactor"]);
  });
});

describe("the indoor pressure", () => {
  const opposite = {
    spaces: [{ id: "north", temperature: 20, height: 3 }],
    elements: [pane(), pane({ id: "far", space: "north", orientation: "N" })],
    infiltration: {},
  };

  test("equal windows on opposite sides share the wind's pressure, each room at its own worst wind", () => {
    const result = run(windy(opposite));
    for (const id of ["pane", "far"]) expect(result.value("pressureDifference", id)).toBeCloseTo(16.38929 / 2, 4);
    // 0.28 × 48 × 0.8 × 0.864 × 8.19464^0.67 = 38.02 in each room
    expect(result.value("ventilationLoss")).toBeCloseTo(76.05, 1);
  });

  test("with automatic control the building takes one wind", () => {
    expect(
      run(windy({ ...opposite, building: { heatingControl: "no-thermostats-central" } })).value("ventilationLoss"),
    ).toBeCloseTo(38.02, 1);
  });

  test("in still air the neutral plane lies midway between equal windows", () => {
    const result = run(
      windy({
        climate: { windSpeed: 0 },
        infiltration: {},
        elements: [pane({ elevation: 1 }), pane({ id: "high", elevation: 7 })],
      }),
    );
    expect(result.value("pressureDifference", "pane")).toBeCloseTo(3 * 2.315581, 4);
    expect(result.value("pressureDifference", "high")).toBeCloseTo(-3 * 2.315581, 4);
  });

  test("a lone window lets in just what the fans extract", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 100 }), (imbalance) => {
        expect(run(windy({ infiltration: { imbalance } })).value("infiltrationFlow", "pane")).toBeCloseTo(imbalance, 4);
      }),
      { numRuns: 15 },
    );
    expect(faultsAt(windy({ infiltration: { imbalance: 1e6 } }))).toEqual(["…/infiltration/imbalance"]);
  });
});

describe("formula (2)", () => {
  const flat = (room, options = { counterflow: 0.8 }) => ({
    building: { use: "apartments" },
    room: { use: "living", ...room },
    options,
  });

  test("a living room takes 3 m³/h per m²", () => {
    // 0.28 × 60 × 353/293 × 48 × 0.8
    expect(run(flat({})).value("ventilationLoss", "room")).toBeCloseTo(777.226, 3);
    expect(run(flat({}, {} as any)).value("ventilationLoss", "room")).toBeCloseTo(777.226 / 0.8, 2);
  });

  test.each([
    [{ supplyAir: 45 }, 15],
    [{ supplyAir: 80 }, 0],
    [{ extractAir: 90, supplyAir: 20 }, 70],
    [{ use: "kitchen", minAirChanges: 2 }, 120],
    [{ use: "kitchen" }, undefined],
  ])("the exhaust of %o is %s m³/h", (room, flow) => {
    expect(run(flat(room)).value("exhaustFlow", "room")).toBe(flow);
  });

  test("cold outdoor air and local extract count", () => {
    for (const stated of [{ outdoorAir: 100 }, { localExtract: 100 }])
      expect(run(flat({}, { ventilation: [{ space: "room", ...stated }] } as any)).value("exhaustFlow", "room")).toBe(100);
  });

  test("the greater of (1) and (2) counts", () => {
    // (2) gives 12.9538 W per m³/h.
    expect(run(windy({ room: { extractAir: 5 } })).value("ventilationLoss", "room")).toBeCloseTo(75.03, 2);
    expect(run(windy({ room: { extractAir: 10 } })).value("ventilationLoss", "room")).toBeCloseTo(129.54, 2);
  });

  test("a dwelling's room needs its use, and a living room its area", () => {
    expect(faultsAt(flat({ use: undefined }))).toEqual(["/spaces/0/use"]);
    expect(faultsAt(flat({ floorArea: undefined }))).toEqual(["/spaces/0/floorArea"]);
  });
});

test("with no data formula (1) is left out with a warning, and with some it is not checked", () => {
  expect(run().warningCodes).toContain("infiltration-left-out");
  const half = run(windy({ glass: {}, climate: {}, room: { storey: 2 } }));
  expect(half.verdict).toBe("incomplete");
  expect(half.check("infiltration").missing).toEqual([
    "/climate/windSpeed",
    "/constructions/1/airResistance",
    `${OPTIONS}/infiltration/storeyHeight`,
  ]);
});
