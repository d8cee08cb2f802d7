import { describe, expect, it } from "vitest";
import { floorUValue, wallUValue } from "../../shared/standards/en12831-2003/tables/ground.ts";
import { building, element, loads, room, unheated } from "../room-load/building.ts";
import { faultsOf } from "../support/projects.ts";

const EN = "en12831-2003";
const en = (description) => loads(EN, description);
const wall = element("wall", "a", "outside");

describe("to outside", () => {
  it("multiplies elements and linear bridges by the exposure, and leaves point bridges out", () => {
    const { value, warningCodes } = en({
      elements: [wall],
      bridges: [
        { id: "line", element: "wall", psi: 0.5, length: 4 },
        { id: "points", element: "wall", chi: 1, count: 3 },
      ],
      options: { exposureFactor: 1.5, elements: [{ element: "wall", exposureFactor: 1.1 }] },
    });
    expect(value("transmissionLoss", "a")).toBeCloseTo((10 + 2) * 1.1 * 30);
    expect(warningCodes).toContain("bridges-not-counted");
  });

  it.each([
    [{}, 100, { piercingFloors: 0, piercingWalls: 0 }, 0.05],
    [{}, 100.1, { piercingFloors: 0, piercingWalls: 0 }, undefined],
    [{}, 50, { piercingFloors: 1, piercingWalls: 2 }, 0.3],
    [{}, 200, { piercingFloors: 2, piercingWalls: 1 }, 0.2],
    [{}, 50, {}, 0.35],
    [{ kind: "roof" }, 50, { exposedSides: 0 }, undefined],
    [{ kind: "roof" }, 50, { exposedSides: 2 }, 0.1],
    ...[
      [2, 0.5],
      [2.1, 0.4],
      [4, 0.4],
      [9, 0.3],
      [20, 0.2],
      [21, 0.1],
    ].map(([area, allowance]) => [{ kind: "window", area }, 50, {}, allowance]),
  ])("takes table D.3 for %j in %f m³ with %j", (more: any, volume, bridgeTable: any, allowance) => {
    const { line, warningCodes } = en({
      spaces: [room("a", { volume })],
      elements: [{ ...wall, ...more }],
      options: { bridgeTable },
    });
    expect(line("wall").allowance).toBe(allowance);
    expect(line("wall").loss).toBeCloseTo((more.area ?? 10) * (1 + Number(allowance ?? 0)) * 30);
    expect(warningCodes.includes("unverified-value")).toBe(bridgeTable.exposedSides > 0);
  });

  it("sizes an element's openings one by one, and never counts a junction twice", () => {
    const elements = [wall, element("windows", "a", "outside", { kind: "window", area: 12 })];
    const bridges = [{ id: "line", element: "wall", psi: 0.5, length: 4 }];
    const { line } = en({ elements, bridges, options: { bridgeTable: {}, elements: [{ element: "windows", openings: 6 }] } });
    expect([line("windows").allowance, line("wall").allowance]).toEqual([0.5, undefined]);
    const twice = building(EN, { elements, bridges, options: { elements: [{ element: "wall", piercingWalls: 1 }] } });
    expect(faultsOf(twice)).toMatchObject([{ pointer: `/standards/${EN}/elements/0/piercingWalls` }]);
  });
});

describe("through unheated spaces", () => {
  const factor = (space, { elements = [], settings }: any = {}) =>
    en({
      spaces: [room("a"), unheated("u", space)],
      elements: [element("to-u", "a", "u"), ...elements],
      options: settings && { rooms: [{ space: "u", ...settings }] },
    });
  const shell = [element("shell", "u", "outside", { u: 3 })];

  it("takes a stated temperature by (6)", () => {
    expect(factor({ temperature: 5 }, { elements: shell }).line("to-u").factor).toBe(0.5);
  });

  it("takes (7) with transmission, ventilation and the ground", () => {
    const dry = factor({}, { elements: shell });
    expect(dry.value("reductionFactor", "u")).toBeCloseTo(30 / 40);
    expect(dry.warningCodes).toContain("unheated-without-air");
    // H_ue = 30 + 0.34·2·50, H_iu = 10 + 0.34·100.
    expect(
      factor({ volume: 50, airChanges: 2 }, { elements: shell, settings: { airFromHeated: 100 } }).line("to-u").factor,
    ).toBeCloseTo(64 / 108);
    // H_ue = 1.45 · 12/30 · 10 m² · 0.33.
    const slab = element("slab", "u", "ground", { kind: "floor" });
    expect(factor({}, { elements: [slab] }).line("to-u").factor).toBeCloseTo(1.914 / 11.914);
  });

  it("takes table D.4 as stated, else by use, and else counts the space as outdoors", () => {
    expect(factor({}, { elements: shell, settings: { unheatedType: "one-outer-wall" } }).line("to-u").factor).toBe(0.4);
    expect(factor({}, { settings: { reductionFactor: 0 } }).line("to-u").loss).toBe(0);
    expect(factor({ use: "cold-attic" }).line("to-u").factor).toBe(0.9);
    expect(factor({ use: "cold-attic" }).assumptionCodes).toContain("assumed-unheated-type");
    expect(factor({}).line("to-u").factor).toBe(1);
    expect(factor({}).warningCodes).toContain("unknown-unheated");
  });
});

describe("through the ground", () => {
  it("reads tables 4 to 7 at their nodes and between them", () => {
    expect(floorUValue({ uValue: 2, size: 2, depth: 0 })).toBe(0.77);
    expect(floorUValue({ uValue: 4, size: 10, depth: 1.5 })).toBe(0.38);
    expect(floorUValue({ uValue: 0.25, size: 20, depth: 3 })).toBe(0.11);
    // The mean of 0.30, 0.45, 0.27, 0.38 (table 4) and 0.26, 0.38, 0.25, 0.33 (table 5).
    expect(floorUValue({ uValue: 0.75, size: 5, depth: 0.75 })).toBeCloseTo(2.62 / 8, 9);
    expect(floorUValue({ uValue: 0.125, size: 8, depth: 0 })).toBeCloseTo(0.08, 9);
    expect(wallUValue({ uValue: 1.5, size: 1, depth: 2 })).toBe(0.78);
    expect(wallUValue({ uValue: 0.625, size: 1, depth: 0.5 })).toBeCloseTo((0.44 + 0.39 + 0.63 + 0.54) / 4, 9);
  });

  it("has tables that rise with U, fall with B′ and depth, and stay below U", () => {
    for (const read of [floorUValue, wallUValue])
      for (let uValue = 0.25; uValue <= 5; uValue += 0.25)
        for (let size = 2; size < 20; size += 2)
          for (let depth = 0; depth < 3; depth += 0.5) {
            const here = read({ uValue, size, depth });
            expect(here > 0 && here < uValue).toBe(true);
            expect(read({ uValue: uValue + 0.25, size, depth }) + 1e-12).toBeGreaterThanOrEqual(here);
            expect(
              Math.max(read({ uValue, size: size + 2, depth }), read({ uValue, size, depth: depth + 0.5 })),
            ).toBeLessThanOrEqual(here + 1e-12);
          }
  });

  it.each([
    [{}, 1.45],
    [{ waterTableDistance: 1 }, 1.45],
    [{ waterTableDistance: 0.99 }, 1.45 * 1.15],
    [{ groundwaterFactor: 1.3, annualSwingFactor: 1.2 }, 1.56],
  ])("applies (8) with %j", (options, factor) => {
    const { line } = en({ elements: [element("slab", "a", "ground", { kind: "floor", u: 0.25 })], options });
    expect(line("slab").loss).toBeCloseTo(factor * 10 * 0.16 * (20 - 8));
  });

  it("warns where the column without insulation is used", () => {
    const codes = (u) => en({ elements: [element("slab", "a", "ground", { kind: "floor", u })] }).warningCodes;
    expect(codes(2)).not.toContain("unverified-value");
    expect(codes(2.1)).toContain("unverified-value");
  });
});

describe("to neighbours", () => {
  it("takes table D.5, and keeps other flats out of the building's total", () => {
    const { line, value } = en({
      spaces: [
        room("a"),
        { id: "flat", neighbour: "flat" },
        { id: "house", neighbour: "building" },
        unheated("shed", { neighbour: "building" }),
        { id: "known", neighbour: "building", temperature: 15 },
      ],
      elements: ["flat", "house", "shed", "known"].map((id) => element(`to-${id}`, "a", id)),
    });
    // (20 + 8)/2 = 14 °C, 8 °C twice, and 15 °C.
    expect(["flat", "house", "shed", "known"].map((id) => Math.round(line(`to-${id}`).loss))).toEqual([60, 120, 120, 50]);
    expect(value("transmissionLoss")).toBeCloseTo(290);
  });
});

describe("the simplified method", () => {
  const others = [
    unheated("u"),
    unheated("attic", { use: "cold-attic" }),
    unheated("void", { use: "crawl-space" }),
    { id: "house", neighbour: "building" },
    { id: "flat", neighbour: "flat" },
    room("b"),
  ];
  const beyond = ["outside", "ground", ...others.map(({ id }) => id)];

  it.each([
    [true, [1, 0.3, 0.8, 0.9, 0.9, 0.5, 0.3, 0]],
    [false, [1.4, 0.42, 1.12, 1.26, 1.26, 0.7, 0.42, 0]],
  ])("takes table D.11 with bridgesInsulated %s", (bridgesInsulated, factors) => {
    const elements = beyond.map((id) => element(`to-${id}`, "a", id));
    const { line } = en({ spaces: [room("a"), ...others], elements, options: { method: "simplified", bridgesInsulated } });
    expect(beyond.map((id) => line(`to-${id}`).factor)).toEqual(factors);
  });

  it("raises a warmer room's load by 1.6, but not the building's", () => {
    const { value } = en({
      spaces: [room("a"), room("bath", { temperature: 24 })],
      elements: [element("wall", "bath", "outside")],
      options: { method: "simplified", bridgesInsulated: true },
    });
    // 340 W through the wall, and 0.34·25 m³/h at 34 K and at 30 K.
    expect(value("heatLoad", "bath")).toBeCloseTo((340 + 289) * 1.6);
    expect(value("heatLoad")).toBeCloseTo(340 + 289 + 255);
  });

  it.each([
    [2.9, "house", false],
    [3, "house", true],
    [undefined, "house", true],
    [1, "office", true],
  ])("at n50 = %s in a(n) %s is out of scope: %s", (n50, use, isOut) => {
    const { warnings } = en({ building: { use }, options: { method: "simplified", n50 } });
    expect(warnings.some(({ message }) => message.includes("Use the detailed method"))).toBe(isOut);
  });
});
