import { describe, expect, it } from "vitest";
import { faultsOf } from "../support/projects.ts";
import { building, element, loads, room, STANDARDS, unheated } from "./building.ts";

const pointers = (project) => faultsOf(project).map(({ pointer }) => pointer);
/** R = 1 m²·K/W without surfaces. */
const make = { layers: [{ thickness: 0.1, conductivity: 0.1 }] };

describe.each(STANDARDS)("%s", (standard) => {
  it("takes the surface resistances from the heat's direction and from what lies beyond", () => {
    const { value } = loads(standard, {
      spaces: [room("a"), room("warm", { temperature: 24 }), unheated("u", { temperature: 5 })],
      elements: [
        element("wall", "a", "outside", { make }),
        element("roof", "a", "outside", { make, kind: "roof" }),
        element("steep", "a", "outside", { make, kind: "roof", tilt: 70 }),
        element("slab", "a", "ground", { make, kind: "floor" }),
        element("over-cellar", "a", "u", { make, kind: "floor" }),
        element("over-warm", "a", "warm", { make, kind: "floor" }),
        element("vented", "a", "outside", { make: { layers: [...make.layers, { thickness: 0.04, gap: "ventilated" }] } }),
        element("uneven", "a", "outside", { make: { uValue: 0.4, uniformity: 0.8 } }),
      ],
    });
    const expected = {
      wall: 1.17,
      roof: 1.14,
      steep: 1.17,
      slab: 1.17,
      "over-cellar": 1.34,
      "over-warm": 1.2,
      vented: 1.26,
      uneven: 2,
    };
    for (const [id, resistance] of Object.entries(expected)) expect(1 / value("uValue", id), id).toBeCloseTo(resistance, 9);
  });

  it("counts an element between two rooms for both, and not for the building", () => {
    const { value, line } = loads(standard, {
      spaces: [room("a"), room("bath", { temperature: 24 })],
      elements: [element("between", "bath", "a", { kind: "floor" }), element("wall", "a", "outside")],
    });
    // 10 m² · 1 · 4 K = 40 W, beside 300 W to outside.
    expect(line("between", "bath")).toMatchObject({ kind: "floor", other: "a", loss: expect.closeTo(40) });
    expect(line("between", "a")).toMatchObject({ kind: "ceiling", other: "bath", loss: expect.closeTo(-40) });
    expect(value("transmissionLoss", "a")).toBeCloseTo(260);
    expect(value("transmissionLoss")).toBeCloseTo(300);
  });

  it("solves a chain of unheated spaces together, from whichever side its elements are given", () => {
    // 10, 20 and 20 W/K in series pass 5 W/K · 30 K = 150 W: 20 − 15 = 5 °C, then 5 − 7.5 = −2.5 °C.
    const { value } = loads(standard, {
      spaces: [unheated("far"), room("a"), unheated("near")],
      elements: [element("1", "near", "a"), element("2", "far", "near", { u: 2 }), element("3", "far", "outside", { u: 2 })],
    });
    expect(value("unheatedTemperature", "near")).toBeCloseTo(5, 8);
    expect(value("unheatedTemperature", "far")).toBeCloseTo(-2.5, 8);
    expect(value("transmissionLoss", "a")).toBeCloseTo(150, 6);
  });

  it("doubts the balance of an attic that has no roof", () => {
    const { warnings } = loads(standard, {
      spaces: [room("a"), unheated("attic", { use: "cold-attic" }), unheated("garage", { use: "garage" })],
      elements: [element("1", "a", "attic"), element("2", "attic", "garage"), element("3", "garage", "outside")],
    });
    expect(warnings.filter(({ code }) => code === "shell-absent")).toMatchObject([{ subject: "attic" }]);
  });

  it("gives a room with only a floor the building's B′, and an inner room no transmission", () => {
    const { value, figure, warnings } = loads(standard, {
      spaces: [room("a"), room("inner")],
      elements: [element("slab", "a", "ground", { kind: "floor", u: 2 })],
    });
    expect(figure("equivalentUValue", "slab").inputs["B′"]).toBe(8);
    expect(value("transmissionLoss", "a")).toBeGreaterThan(0);
    expect(value("transmissionLoss", "inner")).toBe(0);
    expect(warnings).toContainEqual(expect.objectContaining({ code: "room-without-elements", subject: "inner" }));
    expect(warnings).toContainEqual(expect.objectContaining({ code: "open-envelope" }));
  });

  it("gives a poorly insulated floor its room's B′, and a well-insulated one the building's", () => {
    const size = (u, more = {}) =>
      loads(standard, {
        spaces: [room("a", more)],
        elements: [element("slab", "a", "ground", { kind: "floor", area: 20, u }), element("wall", "a", "outside", { area: 25 })],
      }).figure("equivalentUValue", "slab").inputs["B′"];
    expect(size(0.49, { exposedPerimeter: 8 })).toBe(8);
    expect(size(0.51, { exposedPerimeter: 8 })).toBe(5);
    // 25 m² of wall over 2.5 m is 10 m of perimeter.
    expect(size(0.51)).toBe(4);
    // A room's B′ of 20 m would make this floor lose less than one of U = 0.49.
    expect(size(0.51, { exposedPerimeter: 2 })).toBe(8);
  });

  it("takes a stated equivalent U-value, and warns outside the ground method's range", () => {
    const slab = element("slab", "a", "ground", { kind: "floor", u: 0.3 });
    expect(loads(standard, { elements: [{ ...slab, equivalentUValue: 0.123 }] }).line("slab").equivalentUValue).toBe(0.123);
    expect(loads(standard, { elements: [slab] }).warningCodes).not.toContain("ground-out-of-range");
    expect(loads(standard, { elements: [{ ...slab, depth: 6 }] }).warningCodes).toContain("ground-out-of-range");
    const enclosed = loads(standard, { elements: [slab], building: { groundFloor: { area: 100, exposedPerimeter: 0 } } });
    expect(enclosed.warningCodes).toContain("ground-out-of-range");
    expect(enclosed.value("characteristicSize")).toBe(standard === "en12831-2003" ? 20 : 50);
  });

  it("says which bridges it leaves out", () => {
    const { warnings, value } = loads(standard, {
      elements: [element("slab", "a", "ground", { kind: "floor", u: 0.3 }), element("wall", "a", "outside")],
      bridges: ["slab", "wall"].map((id) => ({ id: `on-${id}`, element: id, psi: 0.2, length: 5 })),
    });
    expect(warnings.filter(({ code }) => code === "bridges-not-counted").map(({ subject }) => subject)).toEqual(["on-slab"]);
    expect(value("bridgeConductance", "on-wall")).toBe(1);
  });

  it("keeps the negative load of a room that its neighbours heat, and says so", () => {
    const { value, warningCodes } = loads(standard, {
      spaces: [room("a"), room("store", { temperature: 12, minAirChanges: 0 })],
      elements: [element("between", "a", "store")],
    });
    expect(value("heatLoad", "store")).toBeCloseTo(-80);
    expect(warningCodes).toContain("no-heat-needed");
  });

  it("names every missing input at once", () => {
    const project = building(standard, {
      spaces: [room("a", { volume: undefined, height: undefined }), room("cold", { temperature: -10 })],
      elements: [
        element("loose", undefined, "outside"),
        element("buried", "a", "ground"),
        element("slab", "a", "ground", { kind: "floor", u: 0.3 }),
        element("wall", "a", "outside", { equivalentUValue: 0.2 }),
      ],
      building: { groundFloor: undefined },
      climate: { annualMeanTemperature: undefined },
      options: { rooms: [{ space: "a" }, { space: "a" }] },
    });
    expect(pointers(project).sort()).toEqual([
      "/building/groundFloor",
      "/climate/annualMeanTemperature",
      "/elements/0/space",
      "/elements/1/depth",
      "/elements/3/equivalentUValue",
      "/spaces/0/volume",
      "/spaces/1/temperature",
      `/standards/${standard}/rooms/1/space`,
    ]);
  });

  it("refuses a building with no heated room", () => {
    expect(pointers(building(standard, { spaces: [unheated("u")] }))).toEqual(["/spaces"]);
  });

  it("takes any text as an id", () => {
    const { value } = loads(standard, {
      spaces: [room("__proto__")],
      elements: [element("constructor", "__proto__", "outside")],
    });
    expect(value("transmissionLoss", "__proto__")).toBe(300);
  });
});
