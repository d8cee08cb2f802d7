import { describe, expect, it } from "vitest";
import { building, element, loads, room, unheated } from "../room-load/building.ts";
import { assessed, example, faultsOf } from "../support/projects.ts";

const SIA = "sia384-2020";
const sia = (description) => loads(SIA, description);
const pointers = (description) =>
  faultsOf(building(SIA, description)).map(({ pointer }) => pointer.replace(`/standards/${SIA}`, ""));
const wall = element("wall", "a", "outside");
/** Wh/(m³·K) at sea level. */
const AIR = 1220 / 3600;

describe("the outdoor temperature", () => {
  const station = { designTemperature: -8, altitude: 500 };

  it.each([
    [900, { inertia: "heavy" }, -10, -10],
    [300, { inertia: "medium" }, -8, -9],
    [590, { inertia: "light" }, -8.45, -10],
    [600, { inertia: "very-light" }, -8.5, -12],
    // 0.015·100 − 3.4 = −1.9 K, and the two ends of table 8.
    [500, { timeConstant: 100 }, -8, -10],
    [500, { timeConstant: 10 }, -8, -11],
    [500, { timeConstant: 400 }, -8, -8],
    [500, {}, -8, -11],
  ])("at %i m with %j is %f °C at the site and %i °C for design", (altitude, inertia, site, design) => {
    const { value } = sia({ climate: { altitude }, options: { station, inertia: undefined, ...inertia } });
    expect([value("siteTemperature"), value("designTemperature")]).toEqual([expect.closeTo(site, 9), design]);
  });

  it("takes the time constant from the heat capacity and from what leaves the building", () => {
    const { value } = sia({
      spaces: [room("a", { exposedOpenings: 1 }), room("b", { temperature: 15 })],
      elements: [wall, element("between", "a", "b")],
      options: { inertia: undefined, heatCapacity: 1500 },
    });
    expect(value("timeConstant")).toBeCloseTo(1500 / (10 + AIR * 15));
  });

  it("gives a part of another construction its own, and divides the factors by the site's", () => {
    const { value } = sia({
      spaces: [room("a"), room("loft"), unheated("u", { temperature: 5 })],
      elements: [wall, element("to-u", "loft", "u")],
      options: { rooms: [{ space: "loft", inertia: "light" }] },
    });
    expect(value("transmissionLoss", "a")).toBe(300);
    expect(value("transmissionLoss", "loft")).toBeCloseTo(10 * (15 / 30) * 32);
  });

  it("is refused without a source, or with two for the inertia", () => {
    expect(pointers({ climate: { designTemperature: undefined } })).toEqual(["/station"]);
    expect(pointers({ options: { timeConstant: 50 } })).toEqual(["/timeConstant"]);
  });
});

describe("transmission", () => {
  it("counts linear and point bridges", () => {
    const bridges = [{ id: "both", element: "wall", psi: 0.5, length: 4, chi: 1, count: 3 }];
    expect(sia({ elements: [wall], bridges }).value("transmissionLoss", "a")).toBeCloseTo(15 * 30);
  });

  it.each([
    // 0.9671 / (−7.455 + 5.0624 + 3.9509 + 3.2972) − 0.0203
    ["floor", 0.25, 0, 0.1788, 1.5],
    // 0.93328 / (−2.1552 + 1 + 1.7566 + 2.5118) − 0.0692
    ["wall", 0.3, 2, 0.2306, 1.5],
    // 0.93328 / (−2.1552 + 1 + 2.3304 + 2.5118) − 0.0692, for 5 m and for any greater depth.
    ["wall", 0.3, 5, 0.1839, 1.3],
    ["wall", 0.3, 6, 0.1839, 1.2],
  ])("gives a %s of U = %f at %f m its equivalent by (19) and its factor by table 1", (kind, u, depth, equivalent, swing) => {
    const { line } = sia({ elements: [element("e", "a", "ground", { kind, u, depth })], options: { groundwaterFactor: 1.1 } });
    expect(line("e").equivalentUValue).toBeCloseTo(equivalent, 3);
    expect(line("e").factor).toBeCloseTo((swing * 1.1 * 12) / 30);
  });

  it("points to groundwater under poor insulation", () => {
    const codes = (u) => sia({ elements: [element("e", "a", "ground", { kind: "floor", u })] }).warningCodes;
    expect([0.39, 0.4].map((u) => codes(u).includes("groundwater-matters"))).toEqual([false, true]);
  });

  it("counts a neighbour for the building only if it is on another plant", () => {
    const total = (neighbour, rooms?) =>
      sia({
        spaces: [room("a"), { id: "n", neighbour, temperature: 12 }],
        elements: [element("party", "a", "n")],
        options: { rooms },
      }).value("transmissionLoss");
    expect([total("flat"), total("building"), total("flat", [{ space: "n", separatePlant: true }])]).toEqual([
      0,
      expect.closeTo(80),
      expect.closeTo(80),
    ]);
    expect(pointers({ spaces: [room("a"), { id: "n", neighbour: "flat" }], elements: [element("party", "a", "n")] })).toEqual([
      "/spaces/1/temperature",
    ]);
  });
});

describe("spaces with no emitter", () => {
  const walls = (count, more = {}) =>
    Array.from({ length: count }, (_, index) => element(`e${index}`, "a", "u", { orientation: "NESW"[index], ...more }));

  it.each([
    [{ airChanges: 0.5 }, walls(1), 0.6],
    [{ airChanges: 0.6 }, walls(2), 0.7],
    [{ airChanges: 0.5 }, walls(4), 0.4],
    [{ airChanges: 0.5 }, walls(3, { orientation: "N" }), 0.6],
    [{ airChanges: 0.5 }, [...walls(1), element("door", "a", "u", { kind: "door" })], 0.6],
    [{}, walls(1), 0.8],
    [{ airChanges: 5.1 }, walls(1), 1],
    [{ use: "basement", airChanges: 0.2 }, walls(2, { kind: "floor" }), 0.5],
    [{ use: "basement", airChanges: 0.2 }, walls(1, { kind: "floor", heatedSurface: true }), 0.4],
    [{ use: "cold-attic", airChanges: 2 }, walls(1, { kind: "ceiling" }), 0.9],
  ])("takes table 4 for %j (%#)", (space, elements, factor) => {
    expect(sia({ spaces: [room("a"), unheated("u", space)], elements }).line("e0").factor).toBeCloseTo(factor, 9);
  });

  it("balances a stairwell by annex A, and keeps what it loses in the building's load", () => {
    const { value, figure } = sia({
      spaces: [room("a"), unheated("u")],
      elements: [
        element("e", "a", "u", { u: 2 }),
        element("shell", "u", "outside", { u: 0.2 }),
        element("slab", "u", "ground", { kind: "floor", equivalentUValue: 0.2 }),
      ],
      options: { rooms: [{ space: "u", insideEnvelope: true }] },
    });
    // (20·20 − 2·10 + 1.5·2·8) / 25 = 16.16 °C
    expect(value("unheatedTemperature", "u")).toBeCloseTo(16.16);
    expect(figure("transmissionLoss", "a").inputs["H_T,in"]).toBeCloseTo((20 * 3.84) / 30);
    expect(value("transmissionLoss")).toBeCloseTo(2 * 26.16 + 3 * 8.16);
  });

  it("holds a protected space at 5 °C only while it would be colder", () => {
    const { value } = sia({
      spaces: [room("a"), unheated("near"), unheated("far")],
      elements: [element("1", "a", "near"), element("2", "near", "far", { u: 4 }), element("3", "far", "outside", { u: 4 })],
      options: { rooms: ["near", "far"].map((space) => ({ space, frostProtection: true })) },
    });
    // Unprotected they would be at 0 and −5 °C. With the far one held, (10·20 + 40·5)/50 = 8 °C.
    expect([value("unheatedTemperature", "near"), value("unheatedTemperature", "far")]).toEqual([expect.closeTo(8), 5]);
  });
});

describe("ventilation and gains", () => {
  it.each([
    ["natural", { exposedOpenings: 0 }, 0, 0],
    ["natural", {}, 0.3, 0.5],
    ["natural", { use: "bathroom" }, 0.5, 0.7],
    ["heat-recovery", { supplyAir: 30, exposedOpenings: 0 }, 0.2, 0.4],
    ["heat-recovery", { supplyAir: 0 }, 0.1, 0.3],
    ["heat-recovery", {}, 0.2, 0.4],
    ["heated-supply", { supplyAir: 30 }, 0.1, 0.3],
    ["extract", {}, 0.5, 0.7],
  ])("takes table 5 for %s and %j", (ventilation, space, airtight, old) => {
    const flow = (work) =>
      sia({ spaces: [room("a", { exposedOpenings: 1, ...space })], project: { work }, options: { ventilation } }).value(
        "airFlow",
        "a",
      );
    expect([flow("new"), flow("existing")]).toEqual([airtight * 50, old * 50]);
  });

  it("thins the air with altitude", () => {
    const { value } = sia({ spaces: [room("a", { exposedOpenings: 1 })], climate: { altitude: 1000 } });
    expect(value("ventilationLoss", "a")).toBeCloseTo(0.3 * 15 * 30);
  });

  it("applies table 6 to the building only", () => {
    const spaces = ["a", "b"].map((id) => room(id, { minAirChanges: 1 }));
    const share = (options, count = 2) =>
      sia({ spaces: spaces.slice(0, count), options }).value("ventilationLoss") / (count * AIR * 50 * 30);
    expect([share({}), share({ simultaneity: 0.5 }), share({ simultaneity: 0.5 }, 1), share({ ventilation: "extract" })]).toEqual(
      [0.8, 0.5, 1, 1].map((value) => expect.closeTo(value)),
    );
    for (const simultaneity of [0.49, 0.81]) expect(pointers({ spaces, options: { simultaneity } })).toEqual(["/simultaneity"]);
  });

  it("takes off permanent gains, and doubts them in a dwelling", () => {
    const { value, warningCodes } = sia({ spaces: [room("a", { heatGains: 120 })], elements: [wall] });
    expect([value("heatLoad", "a"), value("heatLoad")]).toEqual([180, 180]);
    expect(warningCodes).toContain("gains-in-dwelling");
  });

  it("warns where one room's surplus lowers the building's load", () => {
    const surplus = (heatGains) =>
      sia({ spaces: [room("a", { heatGains })], elements: [wall] }).warnings.find(({ code }) => code === "surplus-gains")?.values;
    expect([surplus(300), surplus(350)]).toEqual([undefined, { surplus: 50 }]);
  });

  it("names SN EN 12831-1 for a high room, a gate or much supply air", () => {
    const names = (space, elements = []) =>
      sia({ spaces: [room("a", space)], elements }).warnings.some(({ message }) => message.includes("SN EN 12831-1"));
    expect([
      names({ height: 4 }),
      names({ height: 4.1 }),
      names({}, [{ ...wall, kind: "gate" }] as any),
      names({ supplyAir: 200 }),
    ]).toEqual([false, true, true, true]);
  });
});

describe("high rooms", () => {
  const elements = [
    wall,
    element("roof", "a", "outside", { kind: "roof" }),
    element("floor", "a", "outside", { kind: "floor" }),
    element("strip", "a", "outside", { kind: "window", bottom: 5, top: 6 }),
  ];

  it.each([
    [3.99, "radiators", {}, [0, 0, 0, 0]],
    [8, "radiators", {}, [2.7, 6.7, -1.3, 4.2]],
    [8, "underfloor", { activity: "standing" }, [0.44, 1.24, 1.14, 0.74]],
    [8, "warm-air-low-temperature", { destratified: true }, [0.945, 2.345, -0.455, 1.47]],
  ])("at %f m with %s and %j warms each element by (17)", (height, emitter, settings, rises) => {
    const { line } = sia({
      spaces: [room("a", { height, emitter })],
      elements,
      options: { rooms: [{ space: "a", ...settings }] },
    });
    expect(elements.map(({ id }) => line(id).loss / 10 - 30)).toEqual(rises.map((rise) => expect.closeTo(rise, 9)));
  });

  it("sees the floor of the room above as its ceiling", () => {
    const { line } = sia({
      spaces: [room("a", { height: 4, emitter: "radiators" }), room("above")],
      elements: [element("slab", "above", "a", { kind: "floor", bottom: 0, top: 0 })],
    });
    expect(line("slab").loss).toBeCloseTo(27);
  });
});

it("calculates the example with no doubt but its high room", () => {
  expect(assessed(example("sia384-house"))).toMatchObject({ verdict: "calculated", warningCodes: ["ventilation-out-of-scope"] });
});
