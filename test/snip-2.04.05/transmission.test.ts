import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planZones } from "../../shared/standards/snip-2.04.05/ground.ts";
import { faultsAt, run, wall } from "./projects.ts";

const lossOf = (changes, id = "wall") => run(changes).value("transmissionLoss", id);
const additionOf = (changes, id = "wall") => run(changes).figure("transmissionLoss", id).inputs.Σβ;

describe("formula (1)", () => {
  test("a room is rounded to 10 W, and its elements are not", () => {
    // 10.1 × 48 / 2 = 242.4 each; 727.2 → 730, where rounding each would give 720.
    const result = run({ elements: ["a", "b", "c"].map((id) => wall({ id, area: 10.1 })) });
    expect(result.value("transmissionLoss", "a")).toBeCloseTo(242.4, 9);
    expect([result.value("transmissionLoss", "room"), result.value("heatLoad"), result.verdict]).toEqual([
      730,
      730,
      "calculated",
    ]);
  });

  test.each([
    [{}, {}, 1 / 8.7 + 2 + 1 / 23],
    [{ kind: "ceiling", adjacent: "cold" }, { use: "cold-attic" }, 1 / 8.7 + 2 + 1 / 12],
    [{ kind: "floor", adjacent: "cold" }, { use: "basement" }, 1 / 8.7 + 2 + 1 / 6],
    [{ kind: "floor", adjacent: "cold" }, { use: "raised-basement" }, 1 / 8.7 + 2 + 1 / 12],
    [{ kind: "floor", adjacent: "cold" }, { use: "crawl-space" }, 1 / 8.7 + 2 + 1 / 17],
  ])("layers take the surface coefficients of SP 50: %o %o", (element, space, expected) => {
    const constructions = [{ id: "wool", layers: [{ thickness: 0.1, conductivity: 0.05 }] }];
    const changes = {
      constructions,
      spaces: [{ id: "cold", heated: false, ...space }],
      elements: [wall({ construction: "wool", ...element })],
    };
    expect(run(changes).value("resistance", "wall")).toBeCloseTo(expected, 9);
  });

  test("uniformity and bridges count", () => {
    // (10 / (0.8 × 2.5) + 0.1 × 10) × 48 = 288
    const constructions = [{ id: "own", resistance: 2.5, uniformity: 0.8 }];
    const bridges = [{ id: "edge", element: "wall", psi: 0.1, length: 10 }];
    expect(lossOf({ constructions, bridges, elements: [wall({ construction: "own" })] })).toBeCloseTo(288, 9);
  });

  test("an unheated space has its temperature, or n, or else counts as outdoors", () => {
    const elements = [wall({ adjacent: "cold" })];
    const cold = { id: "cold", heated: false };
    const options = { elements: [{ element: "wall", positionFactor: 0.6 }] };
    expect(lossOf({ elements, spaces: [{ ...cold, temperature: 5 }] })).toBe(75); // 10 × 15 / 2
    expect(lossOf({ elements, spaces: [cold], options })).toBe(144); // 240 × 0.6
    expect(lossOf({ elements, spaces: [cold] })).toBe(240);
    expect(run({ elements, spaces: [cold] }).assumptions).toContainEqual(
      expect.objectContaining({ values: { name: "n", value: 1 } }),
    );
    expect(faultsAt({ elements, spaces: [{ ...cold, temperature: 5 }], options })).toEqual(["…/elements/0/positionFactor"]);
  });

  test.each([
    ["room", "warm"],
    ["warm", "room"],
  ])("the warmer room bears an inner wall given from %s", (space, adjacent) => {
    const result = run({ spaces: [{ id: "warm", temperature: 26 }], elements: [wall({ space, adjacent })] });
    expect(["warm", "room"].map((id) => result.value("transmissionLoss", id))).toEqual([30, 0]); // 10 × 6 / 2
  });

  test("a neighbour's room needs a temperature, has no load, and gives no heat", () => {
    const next = (temperature) => ({
      spaces: [{ id: "next", neighbour: "flat", temperature }],
      elements: [wall({ adjacent: "next" })],
    });
    expect([lossOf(next(12)), lossOf(next(25))]).toEqual([40, 0]);
    expect(run(next(12)).value("heatLoad", "next")).toBeUndefined();
    expect(faultsAt(next(undefined))).toEqual(["/spaces/1/temperature"]);
  });

  test("a room over 4 m is warmer above its working zone", () => {
    const elements = [
      wall(),
      wall({ id: "window", kind: "window", bottom: 6, top: 8 }),
      wall({ id: "roof", kind: "roof" }),
      wall({ id: "floor", kind: "floor" }),
    ];
    const result = run({ room: { height: 10 }, elements, options: { rooms: [{ space: "room", temperatureGradient: 0.5 }] } });
    // Wall and room: 20 + 0.5 × 8² / 20. Window: 20 + 0.5 × 5. Roof: 20 + 0.5 × 8.
    expect(elements.map(({ id }) => result.figure("transmissionLoss", id).inputs.tp)).toEqual([21.6, 22.5, 24, 20]);
    expect(result.value("meanTemperature", "room")).toBe(21.6);
  });

  test("with no gradient it is not checked, from just over 4 m", () => {
    expect([4, 4.01].map((height) => run({ room: { height } }).verdict)).toEqual(["calculated", "incomplete"]);
  });

  test("all that is missing or contradictory comes at once", () => {
    const changes = {
      climate: { designTemperature: undefined },
      room: { temperature: undefined },
      elements: [wall(), wall({ id: "loose", space: undefined })],
      options: { rooms: [{ space: "room" }, { space: "room" }], elements: [{ element: "wall", entrance: "single" }] },
    };
    expect(faultsAt(changes).sort()).toEqual(
      [
        "/climate/designTemperature",
        "/elements/1/space",
        "/spaces/0/temperature",
        "…/elements/0/entrance",
        "…/rooms/1/space",
      ].sort(),
    );
    expect(faultsAt({ room: { temperature: -28 } })).toEqual(["/spaces/0/temperature"]);
    expect(faultsAt({ elements: [] })).toEqual(["/elements"]);
  });

  test("an envelope with gaps gets warnings", () => {
    expect(run().warningCodes).toEqual(expect.arrayContaining(["no-roof", "no-floor", "no-bridges"]));
  });
});

describe("additions", () => {
  test.each(Object.entries({ N: 0.1, NE: 0.1, E: 0.1, SE: 0.05, S: 0, SW: 0, W: 0.05, NW: 0.1 }))(
    "а: %s",
    (orientation, share) => {
      expect(lossOf({ elements: [wall({ orientation })] })).toBeCloseTo(240 * (1 + share), 9);
    },
  );

  test.each([
    ["E", 0.05],
    ["W", 0.1],
    ["N", 0],
  ])("а: a south wall whose room also faces %s", (orientation, share) => {
    expect(additionOf({ elements: [wall(), wall({ id: "other", orientation })] })).toBe(share);
  });

  test("а: a stated corner overrides the walls", () => {
    expect(additionOf({ options: { rooms: [{ space: "room", corner: true }] } })).toBe(0.1);
  });

  test("а: a slope has it on its vertical projection, and a flat roof has none", () => {
    expect(additionOf({ elements: [wall({ kind: "roof", orientation: "N", tilt: 30 })] })).toBeCloseTo(0.05, 12);
    expect(additionOf({ elements: [wall({ kind: "roof", orientation: "N" })] })).toBe(0);
  });

  test("а: a wall of unstated orientation has the greatest, as an assumption", () => {
    const result = run({ elements: [wall({ orientation: undefined })] });
    expect(result.value("transmissionLoss", "wall")).toBeCloseTo(264, 9); // 240 × 1.1
    expect(result.assumptions.map(({ pointer }) => pointer)).toContain("/elements/0/orientation");
  });

  test("в: a floor with heating built into it has none", () => {
    const elements = [wall({ kind: "floor", heatedSurface: true })];
    expect(additionOf({ climate: { designTemperature: -40 }, elements })).toBe(0);
  });

  test("б: a standard design needs no orientation", () => {
    const [one, other] = [wall({ orientation: undefined }), wall({ id: "other", orientation: undefined })];
    const options = { standardDesign: true };
    expect(additionOf({ options, elements: [one] })).toBe(0.08);
    expect(additionOf({ options, elements: [one, other] })).toBe(0.13);
    expect(additionOf({ options, elements: [one], room: { use: "bedroom" } })).toBe(0.13);
  });

  test.each([
    [-40, "crawl-space", undefined, 0.05],
    [-39.9, "crawl-space", undefined, 0],
    [-40, "basement", undefined, 0],
    [-40, "crawl-space", "underfloor", 0],
  ])("в: at %d °C over a %s, heated by %s", (designTemperature, use, emitter, share) => {
    const elements = [wall({ kind: "floor", adjacent: "below" })];
    expect(
      additionOf({ climate: { designTemperature }, room: { emitter }, spaces: [{ id: "below", use, heated: false }], elements }),
    ).toBe(share);
  });

  test.each([
    ["two-lobbies", 2, 1],
    ["lobby", 2.7, 1],
    ["double", 3.4, 3],
    ["single", 2.2, 3],
    ["air-curtain", 0, 0],
    ["spare", 0, 0],
    [undefined, 3.4, 3],
  ])("г, д: a %s entrance of a building 10 m high", (entrance, door, gate) => {
    const options = { elements: [{ element: "wall", entrance }] };
    expect(additionOf({ options, elements: [wall({ kind: "door" })] })).toBeCloseTo(door, 12);
    expect(additionOf({ options, elements: [wall({ kind: "gate" })] })).toBe(gate);
  });

  test("г: an entrance needs the building's height, and a balcony door is no entrance", () => {
    const building = { height: undefined };
    expect(faultsAt({ building, elements: [wall({ kind: "door" })] })).toEqual(["/building/height"]);
    expect(additionOf({ building, elements: [wall({ kind: "door", role: "balcony" })] })).toBe(0);
  });
});

describe("ground", () => {
  const slab = (conductivity) => [{ id: "slab", layers: [{ thickness: 0.1, conductivity }] }];
  const floor = (element, details?, conductivity = 1.2) => ({
    constructions: slab(conductivity),
    elements: [wall({ kind: "floor", adjacent: "ground", construction: "slab", ...element })],
    options: details && { elements: [{ element: "wall", ...details }] },
  });

  test.each([2.1, 4.3, 8.6, 14.2].map((bare, index) => [index + 1, bare]))(
    "zone %d: bare, insulated, on joists",
    (groundZone, bare) => {
      const resistance = (...rest) => run(floor({ groundZone }, ...rest)).value("resistance", "wall");
      expect(resistance()).toBeCloseTo(bare, 9);
      expect(resistance(undefined, 1.19)).toBeCloseTo(bare + 0.1 / 1.19, 9);
      expect(resistance({ onJoists: true }, 0.05)).toBeCloseTo(1.18 * (bare + 2), 9);
    },
  );

  test.each([
    // 5×2 + 4×2 with the corner twice, and 3×2 left.
    [{ length: 5, width: 4, left: 0, front: 0 }, 0, [18, 6, 0, 0]],
    // From 3 to 9 m behind one wall: strips of 1, 2 and 3 m.
    [{ length: 5, width: 6, front: 3 }, 0, [0, 5, 10, 15]],
    // 20×16, then 16×12, 12×8 and 8×4 inside it; four corners of 4 m².
    [{ length: 20, width: 16, left: 0, right: 0, front: 0, back: 0 }, 0, [144, 96, 64, 32]],
    // 1.5 m of the first strip lies on the wall.
    [{ length: 4, width: 5, front: 0 }, 1.5, [2, 8, 8, 2]],
  ])("the zones of %o at depth %d", (plan, depth, zones) => {
    expect(planZones(plan, depth)).toEqual(zones);
  });

  test("a plan gives the loss of its zones", () => {
    // 48 × (18 / 2.1 + 6 / 4.3) = 478.405
    expect(lossOf(floor({ area: 20 }, { plan: { length: 5, width: 4, left: 0, front: 0 } }))).toBeCloseTo(478.405, 3);
  });

  test("so does the building's outline, for the whole floor only", () => {
    const building = { groundFloor: { area: 320, exposedPerimeter: 72 } };
    // 48 × (144 / 2.1 + 96 / 4.3 + 64 / 8.6 + 32 / 14.2) = 4828.43
    expect(lossOf({ building, ...floor({ area: 320 }) })).toBeCloseTo(4828.43, 1);
    expect(faultsAt({ building, ...floor({ area: 20 }) })).toEqual(["/elements/0/groundZone"]);
  });

  test("a buried wall is divided from the surface down", () => {
    // 48 × (8 / 2.1 + 4 / 4.3) = 227.508
    expect(lossOf(floor({ kind: "wall", area: 12, depth: 3 }))).toBeCloseTo(227.508, 3);
  });

  test("a declared resistance includes the ground, and the result says so", () => {
    const result = run(floor({ construction: "r2" }));
    expect(result.value("transmissionLoss", "wall")).toBe(240);
    expect(result.assumptionCodes).toContain("declared-on-ground");
  });

  test.each([
    [{ area: 30 }, { left: 0 }],
    [{ area: 20, groundZone: 1 }, { left: 0 }],
    [{ area: 20 }, {}],
  ])("a plan that contradicts %o or has no wall is refused", (element, sides) => {
    expect(faultsAt(floor(element, { plan: { length: 5, width: 4, ...sides } }))).toEqual(["…/elements/0/plan"]);
  });

  test("zones cover the floor, with at most four corners twice", () => {
    const size = fc.double({ min: 0.1, max: 60, noNaN: true });
    const side = fc.option(fc.double({ min: 0, max: 8, noNaN: true }), { nil: undefined });
    fc.assert(
      fc.property(fc.record({ length: size, width: size, left: side, right: side, front: side, back: side }), (plan) => {
        const zones = planZones(plan);
        const twice = zones.reduce((a, b) => a + b) - plan.length * plan.width;
        expect(Math.min(twice, 16 - twice, ...zones)).toBeGreaterThan(-1e-9);
      }),
    );
  });
});
