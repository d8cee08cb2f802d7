import { describe, expect, it } from "vitest";
import { element, loads, room, STANDARDS, unheated } from "./building.ts";

const [EN, SIA] = STANDARDS;
const wall = element("wall", "a", "outside");
const unused = (standard, description) =>
  loads(standard, description)
    .warnings.filter(({ code }) => code === "option-unused")
    .map(({ pointer }) => pointer.replace(`/standards/${standard}`, ""));

describe.each(STANDARDS)("%s", (standard) => {
  it("points out air changes in the field for unheated spaces, and a measured resistance", () => {
    const { warnings } = loads(standard, {
      spaces: [room("a", { airChanges: 3 })],
      elements: [{ ...wall, measuredResistance: 0.5 }],
    });
    expect(warnings).toContainEqual(expect.objectContaining({ code: "air-changes-unused", subject: "a" }));
    expect(warnings).toContainEqual(expect.objectContaining({ code: "measured-unused", subject: "wall" }));
  });

  it("points out fans in an unheated space", () => {
    const spaces = [room("a"), unheated("u", { extractAir: 200 })];
    expect(unused(standard, { spaces, elements: [element("e", "a", "u")] })).toEqual(["/spaces/1/extractAir"]);
  });

  it.each([
    ["cold-attic", ["wall"], true],
    ["cold-attic", ["skylight"], true],
    ["cold-attic", ["roof"], false],
    ["basement", ["floor"], true],
    ["basement", ["wall"], true],
    ["basement", ["floor", "wall"], false],
    ["garage", ["gate"], true],
    ["garage", ["gate", "wall"], false],
    [undefined, ["window"], true],
    [undefined, ["window", "wall"], false],
  ])("doubts the balance of a(n) %s whose shell is only %j: %s", (use, kinds, isDoubted) => {
    const { warningCodes } = loads(standard, {
      spaces: [room("a"), unheated("u", { use })],
      elements: [element("e", "a", "u"), ...kinds.map((kind) => element(kind, "u", "outside", { kind }))],
    });
    expect(warningCodes.includes("shell-absent")).toBe(isDoubted);
  });
});

describe("EN 12831", () => {
  it("keeps table D.3's allowance on a wall that has only point bridges", () => {
    const bridges = [{ id: "ties", element: "wall", chi: 0.01, count: 40 }];
    const junctions = { piercingFloors: 1, piercingWalls: 2 };
    // 10 m² · (1 + 0.30) · 30 K
    for (const options of [{ bridgeTable: junctions }, { elements: [{ element: "wall", ...junctions }] }])
      expect(loads(EN, { elements: [wall], bridges, options }).line("wall").loss).toBeCloseTo(390);
  });

  it("says when table D.3c takes a large element as one opening", () => {
    const codes = (area, elements?) =>
      loads(EN, { elements: [{ ...wall, kind: "window", area }], options: { bridgeTable: {}, elements } }).assumptionCodes;
    const all = [codes(12), codes(2), codes(12, [{ element: "wall", openings: 1 }])];
    expect(all.map((found) => found.includes("assumed-one-opening"))).toEqual([true, false, false]);
  });

  it("takes 0.8 of a stated external volume, but not of floor area times room height", () => {
    const spaces = [room("a"), room("b", { volume: undefined })];
    expect(loads(EN, { spaces, options: { externalVolumes: true } }).rooms.map(({ volume }) => volume)).toEqual([40, 50]);
  });

  it("takes the building's temperature for a room that annex A lacks", () => {
    const { rooms } = loads(EN, {
      spaces: ["office", "workshop"].map((use) => room(use, { use, temperature: undefined })),
      building: { use: "industrial", indoorTemperature: 16 },
      options: { comfortCategory: "A" },
    });
    expect(rooms.map(({ temperature }) => temperature)).toEqual([21, 16]);
  });

  it("warns where the supply air is colder than its heat recovery implies", () => {
    const warns = (options) =>
      loads(EN, {
        spaces: [room("a", { supplyAir: 100, extractAir: 100 })],
        options: { heatRecovery: 0.8, ...options },
      }).warningCodes.includes("supply-below-recovery");
    // −10 + 0.8·30 = 14 °C
    const options = [
      {},
      { supplyTemperature: 14 },
      { supplyTemperature: 8 },
      { rooms: [{ space: "a", supplyTemperature: -10 }] },
    ];
    expect(options.map(warns)).toEqual([false, false, true, true]);
  });

  it("warns of a UK room that has no row in table NA.1a", () => {
    const spaces = [room("a"), room("b", { use: "living" }), room("c", { minAirChanges: 1 })];
    const { warnings } = loads(EN, { spaces, options: { annex: "uk", category: "A" } });
    expect(warnings.filter(({ code }) => code === "uk-room-unknown")).toMatchObject([{ subject: "a" }]);
  });

  it("names the options of the other method", () => {
    const description = (method) => ({
      spaces: [room("a"), unheated("u")],
      elements: [wall, element("e", "a", "u")],
      options: {
        method,
        shielding: undefined,
        waterTableDistance: 0.5,
        bridgesInsulated: true,
        rooms: [
          { space: "a", higherTemperature: true },
          { space: "u", reductionFactor: 1 },
        ],
        elements: [{ element: "wall", exposureFactor: 1.3 }],
      },
    });
    expect(unused(EN, description("detailed"))).toEqual(["/bridgesInsulated", "/rooms/0/higherTemperature"]);
    expect(unused(EN, description("simplified"))).toEqual([
      "/waterTableDistance",
      "/rooms/1/reductionFactor",
      "/elements/0/exposureFactor",
    ]);
  });

  it("names the air flows of an unheated space that is read from table D.4", () => {
    const spaces = [room("a"), unheated("u", { use: "garage", airChanges: 10 })];
    const options = { rooms: [{ space: "u", airFromHeated: 50 }] };
    expect(unused(EN, { spaces, elements: [element("e", "a", "u")], options })).toEqual([
      "/spaces/1/airChanges",
      "/rooms/0/airFromHeated",
    ]);
  });
});

describe("SIA 384/2", () => {
  it("takes no more faces in table 4 for a wall that is split among rooms", () => {
    const ids = ["a", "b", "c"];
    const { line, assumptionCodes } = loads(SIA, {
      spaces: [...ids.map((id) => room(id)), unheated("u", { airChanges: 0.5 })],
      elements: ids.map((id) => element(`${id}-u`, id, "u")),
    });
    expect(line("a-u").factor).toBeCloseTo(0.6);
    expect(assumptionCodes).toContain("assumed-one-side");
  });

  it("says that annex A leaves stated air changes out", () => {
    const { assumptionCodes } = loads(SIA, {
      spaces: [room("a"), unheated("u", { airChanges: 2 })],
      elements: [element("e", "a", "u"), element("shell", "u", "outside")],
      options: { rooms: [{ space: "u", insideEnvelope: true }] },
    });
    expect(assumptionCodes).toContain("assumed-still");
  });

  it("says that the station replaces a colder design temperature of the project", () => {
    const options = { station: { designTemperature: -8, altitude: 500 } };
    expect(unused(SIA, { options })).toEqual(["/climate/designTemperature"]);
    expect(unused(SIA, { options, climate: { designTemperature: -8 } })).toEqual([]);
  });

  it("takes a strong extract as a high air change, except in a wet room", () => {
    const warns = (use) =>
      loads(SIA, { spaces: [room("a", { use, extractAir: 500 })] }).warningCodes.includes("ventilation-out-of-scope");
    expect(["workshop", "bathroom"].map(warns)).toEqual([true, false]);
  });
});
