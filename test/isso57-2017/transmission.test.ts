import { describe, expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { add, hall, lossOf, OPTIONS, withSpace } from "./hall.ts";

describe("stratification", () => {
  test.each([
    ["radiators", 1, 2.4, -1, 0],
    ["black-tube-radiant", 1, 2, 0, -1.5],
    ["open-infrared", 1, 3.6, 0, -1.5],
    ["underfloor", 1, 0.8, 0, -1],
    ["warm-air-high-temperature", 2, 0.8 * 5.2, -1, 0],
    ["warm-air-low-temperature", 20, 0.15 * 4.4, -1, 0],
  ])("%s, circulating %f times", (emitter, circulationRate, top, bottom, air) => {
    const found = assessed(hall({}, { emitter, circulationRate }));
    expect(found.value("stratification", "hall")).toBeCloseTo(top, 10);
    expect(lossOf(found, "wall")).toBeCloseTo(150 * (30 + (top + bottom) / 2), 8);
    expect(found.value("airTemperature", "hall")).toBeCloseTo(20 + air + (top + bottom) / 2, 10);
  });
  test("a strip takes its own height, and bridges add to the allowance", () => {
    const project = add(hall({ bridgeAllowance: 0.05 }), "strip", "window", 10, 2, "outside", { bottom: 3, top: 5 });
    project.bridges = [{ id: "sill", element: "strip", psi: 0.1, length: 5 }];
    expect(lossOf(assessed(project), "strip")).toBeCloseTo((10 * 2.05 + 0.5) * 31.5, 9);
  });
});

describe("the ground", () => {
  test("a floor under panels, over high groundwater", () => {
    const equivalent = 0.9671 / (-7.455 + 20.76 ** 0.5532 + 9.773 ** 0.6027 + 0.5265 ** -0.9296) - 0.0203;
    const found = assessed(add(hall({ highGroundwater: true }), "floor", "floor", 1000, 0.5, "ground"));
    expect(lossOf(found, "floor")).toBeCloseTo(1.45 * 1.1 * 1.15 * 1000 * equivalent * 11, 7);
  });
  test("a wall 2 m deep, whose mean is 20.25 °C", () => {
    const equivalent = 0.799 / (-6.7951 + 1 + 28.586 ** 0.5012 + 0.6523 ** -0.1406) - 1.074;
    const found = assessed(add(hall(), "buried", "wall", 40, 0.5, "ground", { depth: 2, bottom: 0, top: 2 }));
    expect(lossOf(found, "buried")).toBeCloseTo(1.45 * 1.1 * 40 * equivalent * 11.25, 8);
  });
  test("U_equiv is at least 0.1", () => {
    expect(assessed(add(hall(), "floor", "floor", 1000, 0.05, "ground")).value("equivalentUValue", "floor")).toBe(0.1);
  });
  test.each([
    [1 / 3.17, 0.1],
    [1 / 3.16, 0.25],
  ])("a heated floor of U = %f costs the source %f of the room's load", (uValue, share) => {
    const found = assessed(add(hall({}, { emitter: "underfloor" }), "floor", "floor", 1000, uValue, "ground"));
    expect(lossOf(found, "floor")).toBe(0);
    expect(found.value("heatLoad")).toBeCloseTo((1 + share) * found.value("heatLoad", "hall"), 7);
  });
});

describe("other spaces", () => {
  const beside = (space, options = {}) =>
    add(withSpace(hall(options), { id: "other", ...space }), "partition", "wall", 100, 1, "other");
  const heated = { temperature: 12, floorArea: 100, height: 3, emitter: "radiators" };

  test("a colder room: (3.8), and (3.9) and (3.10) at a floor", () => {
    const found = assessed(add(beside(heated), "deck", "floor", 50, 1, "other"));
    expect(lossOf(found, "partition")).toBeCloseTo(100 * (21 - 12), 9);
    // The room below has 12 + 0.6·2 = 13.2 °C under its ceiling.
    expect(lossOf(found, "deck")).toBeCloseTo(50 * 6.8, 9);
    expect(lossOf(found, "deck", "other")).toBeCloseTo(-50 * 6.8, 9);
    expect(found.value("infiltrationFlow", "other")).toBe(0);
  });
  test.each([
    [{ temperature: 6 }, undefined, 15],
    [{}, undefined, 30],
    [{ use: "crawl-space" }, undefined, 0.8 * 30],
    [{ airChanges: 0.39 }, "crawl-space", 0.6 * 30],
    [{ airChanges: 0.81 }, "crawl-space", 30],
    [{}, "insulated-roof", 0.2 * 30],
    [{}, "uninsulated-roof", 0.5 * 30],
    // 100 W/K to 21 °C, and 750·0.4/3 = 100 W/K to −10 °C.
    [{ airChanges: 0.4, volume: 750 }, "interior", 15.5],
  ])("unheated %o as %s", (space, kind, difference) => {
    const found = assessed(beside({ heated: false, ...space }, kind && { unheated: [{ space: "other", kind }] }));
    expect(lossOf(found, "partition")).toBeCloseTo(100 * difference, 7);
  });
  test("chained unheated spaces are solved together: 100, 100 and 50 W/K in series", () => {
    const project = withSpace(beside({ heated: false, airChanges: 0 }), { id: "far", heated: false, airChanges: 0 });
    add(add(project, "between", "wall", 100, 1, "far", { space: "other" }), "outer", "wall", 50, 1, "outside", { space: "far" });
    const found = assessed(project);
    expect(lossOf(found, "partition")).toBeCloseTo(25 * 31, 6);
    expect(found.value("unheatedTemperature", "far")).toBeCloseTo(5.5, 8);
  });
  test("a neighbour is at 5 °C, and counts for the source unless it shares it", () => {
    const [own, shared] = [{}, { sharedSource: true }].map((options) => assessed(beside({ neighbour: "building" }, options)));
    expect(lossOf(shared, "partition")).toBeCloseTo(1600, 9);
    expect(own.value("heatLoad") - shared.value("heatLoad")).toBeCloseTo(1600, 8);
  });
  test("a neighbour's balance (F.2)", () => {
    const project = beside({ neighbour: "building", floorArea: 100, volume: 600, airChanges: 0.2 });
    add(add(project, "outer", "wall", 200, 0.4, "outside", { space: "other" }), "slab", "floor", 100, 1, "ground", {
      space: "other",
    });
    const outward = 200 * 0.5 + 1.45 * 100 * 0.5 * 0.37 + 40 + 120;
    expect(assessed(project).value("unheatedTemperature", "other")).toBeCloseTo((100 * 20 - 10 * outward) / (100 + outward), 8);
  });
});

describe("windows by annex I", () => {
  const glazed = (window) =>
    add(hall({ windows: [{ construction: "glass", frameShare: 0.25, ...window }] }), "glass", "window", 10, 9);
  test.each([
    [{ glass: "hr++", frame: "wood-or-plastic" }, 1.9], // 1.125 + 0.6 + 2.5·0.06 = 1.875
    [{ glass: "single", frame: "wood-or-plastic" }, 4.9], // 4.275 + 0.6
    [{ glass: "double-15" }, 3.9], // 2.1 + 1.75
    [{ glassUValue: 1, frameUValue: 3.8, spacer: "foam" }, 1.8], // 0.75 + 0.95 + 0.1, already a tenth
    [{ unit: { panes: 3, emissivity: 0.15, gap: 0.009, gas: "argon" }, frameUValue: 1.2, spacer: "steel" }, 1.4], // 0.9 + 0.3 + 0.125
  ])("%j", (window, uValue) => expect(assessed(glazed(window)).value("uValue", "glass")).toBe(uValue));
  test("a gap beyond table I.2 is refused", () => {
    expect(faultsOf(glazed({ unit: { panes: 3, emissivity: 0.1, gap: 0.016, gas: "air" } }))).toMatchObject([
      { pointer: `${OPTIONS}/windows/0/unit/gap` },
    ]);
  });
});

describe("the outdoor temperature", () => {
  const utility = (timeConstant) =>
    hall({ timeConstant: { externalVolume: 6000, ...timeConstant } }, { use: "auditorium" }, { use: "public" });
  // H = 600·0.35 + 1200·(0.5·6000/3600)·29/30 = 1176.7 W/K.
  test.each([
    ["light", 15, -9.5],
    ["medium", 50, -6.5],
    ["heavy", 75, -6],
  ])("%s", (thermalMass, capacity, outdoor) => {
    const found = assessed(utility({ thermalMass }));
    expect(found.value("timeConstant")).toBeCloseTo((capacity * 6000) / (210 + 2900 / 3), 8);
    expect(found.value("designTemperature")).toBe(outdoor);
  });
  test("from layers: up to the insulation, or to the middle", () => {
    const project = add(
      utility({ thermalMass: "layers", masses: [{ mass: 7200, specificHeat: 500 }], covered: [{ element: "roof" }] }),
      "roof",
      "roof",
      1000,
      1,
    );
    const concrete = (thickness) => ({ thickness, conductivity: 2, density: 2400, specificHeat: 1000 });
    project.constructions = [
      { id: "wall", layers: [concrete(0.15), { thickness: 0.1, conductivity: 0.04 }, concrete(0.1)] },
      { id: "roof", layers: [concrete(0.2)] },
    ];
    const shell = 2.4e6 * (600 * 0.15 + 0.7 * 1000 * 0.1);
    expect(assessed(project).value("heatCapacity")).toBeCloseTo((0.7 * 3.6e6 + 0.5 * shell) / 3600, 6);
  });
});
