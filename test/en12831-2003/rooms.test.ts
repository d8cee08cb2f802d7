import { describe, expect, it } from "vitest";
import { building, element, loads, room } from "../room-load/building.ts";
import { assessed, example, faultsOf } from "../support/projects.ts";

const EN = "en12831-2003";
const en = (description) => loads(EN, description);
const one = (more, options = {}, rest = {}) => en({ spaces: [room("a", more)], options, ...rest });
const pointers = (description) =>
  faultsOf(building(EN, description)).map(({ pointer }) => pointer.replace(`/standards/${EN}`, ""));

describe("the defaults of annex D", () => {
  it.each([
    ["living", 20, 0.5],
    ["bathroom", 24, 1.5],
    ["kitchen", 20, 1.5],
    ["office", 20, 1],
    ["classroom", 20, 2],
    ["shop", 16, 0.5],
    ["church", 15, 0.5],
  ])("gives a %s room %i °C and %f air changes, and lists them", (use, temperature, airChanges) => {
    const { rooms, value, assumptionCodes } = one({ use, temperature: undefined, exposedOpenings: 1 });
    expect([rooms[0].temperature, value("leastAirFlow", "a")]).toEqual([temperature, airChanges * 50]);
    expect(assumptionCodes).toEqual(expect.arrayContaining(["assumed-temperature", "assumed-air-changes"]));
  });

  it("takes annex A's category, and asks for a temperature that no table has", () => {
    expect(one({ use: "bathroom", temperature: undefined }, { comfortCategory: "A" }).rooms[0].temperature).toBe(24.5);
    expect(
      pointers({ spaces: [room("a", { use: "workshop", temperature: undefined })], building: { use: "industrial" } }),
    ).toEqual(["/spaces/0/temperature"]);
  });

  it.each([
    [1, { shielding: "none" }, 2 * 50 * 3 * 0.03],
    [2, { shielding: "heavy" }, 2 * 50 * 3 * 0.02],
    [0, { shielding: "none" }, 0],
    [1, { rooms: [{ space: "a", heightAboveGround: 10 }] }, 6],
    [1, { rooms: [{ space: "a", heightAboveGround: 30 }] }, 6 * 1.2],
    [1, { rooms: [{ space: "a", heightAboveGround: 31 }] }, 6 * 1.5],
    [1, { n50: undefined, airtightness: "high" }, 2 * 50 * 4 * 0.02],
    [1, { n50: undefined }, 2 * 50 * 10 * 0.02],
    [1, { externalVolumes: true }, 6 * 0.8],
  ])("gives %i openings with %j their infiltration", (exposedOpenings, options, flow) => {
    expect(one({ exposedOpenings }, options).value("infiltration", "a")).toBeCloseTo(flow);
  });

  it("finds a room's level from its storey, or else takes the top of the building", () => {
    const level = (storey) =>
      one({ exposedOpenings: 1, storey }, {}, { building: { storeys: 12, height: 36 } }).figure("infiltration", "a").inputs.ε;
    expect([1, 5, undefined].map(level)).toEqual([1, 1.2, 1.5]);
  });
});

describe("ventilation", () => {
  it("takes the larger of infiltration and hygiene in a room, and half the infiltration in the building", () => {
    // V_inf = 2·50·12·0.05 = 60 m³/h against 25.
    const { value } = one({ exposedOpenings: 2 }, { n50: 12, shielding: "none" });
    expect(value("ventilationLoss", "a")).toBeCloseTo(0.34 * 60 * 30);
    expect(value("ventilationLoss")).toBeCloseTo(0.34 * 30 * 30);
  });

  const extractOnly = [room("a", { volume: 150 }), room("bath", { temperature: 24, extractAir: 80 })];

  it("shares an extract's make-up air by volume, and warms the rest from the other rooms", () => {
    const { value, warnings } = en({ spaces: extractOnly });
    expect(value("ventilationLoss", "a")).toBeCloseTo(0.34 * 60 * 30);
    expect(value("ventilationLoss", "bath")).toBeCloseTo(0.34 * (20 * 34 + 60 * 4));
    expect(value("ventilationLoss")).toBeCloseTo(0.34 * (60 * 30 + 20 * 34));
    // 60 m³/h pass through the room against 75, and 80 through the bathroom against 25.
    expect(warnings.filter(({ code }) => code === "below-hygienic-flow")).toMatchObject([
      { subject: "a", values: { flow: 60, least: 75 } },
    ]);
  });

  it("shares it by permeability if every room has one", () => {
    const rooms = [
      { space: "a", permeability: 100 },
      { space: "bath", permeability: 100 },
    ];
    expect(en({ spaces: extractOnly, options: { rooms } }).value("airFlow", "a")).toBe(40);
    expect(pointers({ spaces: extractOnly, options: { rooms: rooms.slice(1) } })).toEqual(["/rooms"]);
  });

  it("recovers heat from the extract air", () => {
    const spaces = [room("a", { supplyAir: 100 }), room("bath", { temperature: 24, extractAir: 100 })];
    const { value } = en({ spaces, options: { heatRecovery: 0.75 } });
    expect(value("supplyTemperature")).toBeCloseTo(-10 + 0.75 * 34);
    expect(value("ventilationLoss", "a")).toBeCloseTo(0.34 * 100 * 4.5);
    expect(value("ventilationLoss")).toBeCloseTo(0.34 * 25 * 30);
    // Air that the heat source preheats spares the room's emitters, but not the source.
    const preheated = en({ spaces, options: { heatRecovery: 0, supplyTemperature: 20 } });
    expect([preheated.value("ventilationLoss", "a"), preheated.value("ventilationLoss")]).toEqual([0, expect.closeTo(1020)]);
  });

  it("shares the whole building's supply by volume, and refuses it beside the rooms' own", () => {
    expect(en({ spaces: [room("a", { volume: 150 }), room("b")], options: { supplyAir: 200 } }).value("airFlow", "a")).toBe(150);
    expect(pointers({ spaces: [room("a", { supplyAir: 10 })], options: { supplyAir: 200 } })).toEqual(["/supplyAir"]);
    expect(one({}, { heatRecovery: 0.8 }).warningCodes).toContain("no-supply-air");
  });
});

describe("reheat", () => {
  it.each([
    ["house", { hours: 1, temperatureDrop: 3 }, 45],
    ["house", { hours: 2.5, temperatureDrop: 1.5 }, (6 + 4 + 11 + 9) / 4],
    ["office", { hours: 2, temperatureDrop: 3, mass: "medium" }, 20],
    ["office", { hours: 1, temperatureDrop: 4 }, 36],
    ["office", { factor: 7 }, 7],
  ])("in a(n) %s with %j takes %f W/m²", (use, reheat, factor) => {
    expect(one({}, { reheat }, { building: { use } }).value("reheat", "a")).toBeCloseTo(20 * factor);
  });

  it("does not read past table D.10, and warns outside its conditions", () => {
    expect(pointers({ options: { reheat: { hours: 5, temperatureDrop: 2 } } })).toEqual(["/reheat/hours"]);
    expect(pointers({ options: { reheat: { hours: 2, temperatureDrop: 4 } } })).toEqual(["/reheat/temperatureDrop"]);
    const reheat = { hours: 2, temperatureDrop: 2 };
    expect(one({}, { reheat: { ...reheat, mass: "low" } }).warningCodes).toContain("reheat-out-of-scope");
    expect(one({}, { reheat: { ...reheat, setbackHours: 9 } }).warningCodes).toContain("reheat-out-of-scope");
    expect(one({ height: 3.6 }, { reheat }).warningCodes).toContain("reheat-room-out-of-scope");
    expect(one({ height: 3.5 }, { reheat }).warningCodes.join()).not.toContain("reheat");
  });
});

describe("annex B", () => {
  it.each([
    [5, "radiators", undefined, undefined],
    [5.1, "radiators", 1.15, "high-room"],
    [10, "radiant-panels", 1, "high-room"],
    [12, "radiant-panels", 1.15, "high-room"],
    [12, "radiators", 1.6, "beyond-annex-b"],
    [16, "underfloor", 1, "beyond-annex-b"],
    [8, undefined, 1.3, "high-room"],
  ])("corrects a room %f m high with %s", (height, emitter, factor, code) => {
    const { value, warnings } = one({ height, emitter }, {}, { elements: [element("wall", "a", "outside")] });
    expect(value("heightFactor", "a")).toBe(factor);
    for (const subject of ["a", undefined]) expect(value("heatLoad", subject)).toBeCloseTo((300 + 255) * (factor ?? 1));
    expect(warnings.find(({ message }) => message.includes("isso57-2017"))?.code).toBe(code);
  });

  it("warms the ventilation air to the air temperature", () => {
    const loss = (more) => one({}, { rooms: [{ space: "a", ...more }] }).value("ventilationLoss", "a") / (0.34 * 25);
    expect(loss({ meanRadiantTemperature: 21.5 })).toBeCloseTo(30);
    expect(loss({ meanRadiantTemperature: 23 })).toBeCloseTo(27);
    // θ_a = (20 − 0.4·23)/0.6 = 18 °C.
    expect(loss({ meanRadiantTemperature: 23, airVelocity: 0.3 })).toBeCloseTo(28);
  });

  it("works out the radiant temperature behind cold glazing", () => {
    const { value } = en({
      spaces: [room("a", { floorArea: 16, volume: 40 })],
      elements: [element("glass", "a", "outside", { kind: "window", area: 12, u: 5 })],
    });
    // The glass lies 0.13·5·30 = 19.5 K low, on 12 of the room's 72 m².
    expect(value("meanRadiantTemperature", "a")).toBeCloseTo(16.75);
    expect(value("airTemperature", "a")).toBeCloseTo(23.25);
  });
});

describe("options", () => {
  it("are refused where they would have no effect", () => {
    const options = { location: "london", airtightness: "low", rooms: [{ space: "a", chimney: "open", reductionFactor: 0.5 }] };
    expect(pointers({ options }).sort()).toEqual(["/airtightness", "/location", "/rooms/0/chimney", "/rooms/0/reductionFactor"]);
  });
});

it.each(["en12831-house", "en12831-uk-house"])("calculates the example %s with no doubt about its completeness", (name) => {
  const { verdict, warningCodes } = assessed(example(name));
  expect(verdict).toBe("calculated");
  expect(warningCodes).toEqual([]);
});
