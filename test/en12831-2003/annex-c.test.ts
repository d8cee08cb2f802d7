import { describe, expect, it } from "vitest";
import { element, loads, room, unheated } from "../room-load/building.ts";
import { acceptanceCase, assessed } from "../support/projects.ts";

const EN = "en12831-2003";
const layer = (conductivity) => (thickness) => ({ thickness, conductivity });
const [gypsum, polystyrene, brick, fibre, wood, wool, concrete, extruded, render, bitumen, gravel] = [
  0.35, 0.043, 0.8, 0.041, 0.15, 0.042, 1.75, 0.037, 1.15, 0.23, 0.7,
].map(layer);
const lined = (insulation) => [gypsum(0.01), polystyrene(insulation), brick(0.2)];

describe("table C.3", () => {
  it.each([
    [1, 0.433, "wall", "outside", lined(0.08)],
    [2, 0.199, "wall", "u", [...lined(0.08), fibre(0.02), ...lined(0.08).reverse()]],
    [3, 2.229, "wall", "outside", [gypsum(0.01), brick(0.2)]],
    [11, 2.011, "wall", "u", [gypsum(0.01), { thickness: 0.04, gap: "closed", resistance: 0.18 }, gypsum(0.01)]],
    [13, 0.742, "wall", "u", [gypsum(0.01), polystyrene(0.04), brick(0.08), gypsum(0.01)]],
    [15, 1.899, "door", "u", [wood(0.04)]],
    [16, 0.469, "ceiling", "u", [gypsum(0.01), wool(0.08)]],
    [17, 0.48, "floor", "u", [concrete(0.03), extruded(0.06), concrete(0.18)]],
    // The table's U-value is lost; this is 1 over its resistance, 0.57.
    [21, 1.754, "door", "outside", [wood(0.06)]],
    [32, 0.606, "wall", "ground", [...lined(0.04), render(0.02), bitumen(0.002), gravel(0.2)]],
    [33, 0.725, "wall", "outside", lined(0.04)],
    [35, 0.457, "floor", "ground", [concrete(0.03), extruded(0.06), concrete(0.15), bitumen(0.002), gravel(0.2)]],
  ])("gives element %i a U-value of %f", (_code, published, kind, adjacent, layers) => {
    const { value } = loads(EN, {
      spaces: [room("a"), unheated("u", { temperature: 8 })],
      elements: [element("e", "a", adjacent, { kind, depth: 1, make: { layers } })],
    });
    expect(value("uValue", "e")).toBeCloseTo(published, 3);
  });
});

describe("the house of annex C", () => {
  const natural = assessed(acceptanceCase("en12831-annex-c-natural"));

  it("reproduces the coefficients of table C.5", () => {
    const { inputs } = natural.figure("transmissionLoss", "hobby");
    // The table works with unrounded areas, and reads U_equiv off the charts as 0.40 and 0.25.
    expect(Math.abs(inputs["H_T,ie"] - 6.557)).toBeLessThan(0.02);
    expect(Math.abs(inputs["H_T,iue"] - 7.85)).toBeLessThan(0.01);
    expect(Math.abs(inputs["H_T,ig"] - 3.197)).toBeLessThan(0.06);
  });

  it("reproduces table C.9", () => {
    const published = {
      hobby: 169.6,
      living: 479.7,
      kitchen: 123.7,
      "bedroom-1": 142.2,
      "bedroom-2": 133.1,
      "bedroom-3": 136.5,
      bathroom: 59.8,
      entrance: 102.1,
      hall: 69.3,
      wc: 21.5,
    };
    expect(natural.value("reheatFactor")).toBe(13);
    // The areas are printed to 0.1 m², which leaves 0.05 · 13 W open.
    for (const [id, reheat] of Object.entries(published))
      expect(Math.abs(natural.value("reheat", id) - reheat), id).toBeLessThanOrEqual(0.65);
    expect(Math.abs(natural.value("reheat") - 1437)).toBeLessThan(1);
  });

  it("halves the infiltration for the building by 8.2, and gives the sum of the rooms beside it", () => {
    expect(Math.abs(natural.value("ventilationLoss") - 1817)).toBeLessThan(1);
    const balanced = assessed(acceptanceCase("en12831-annex-c-balanced"));
    // Infiltration is 72.78 m³/h at 30 K and 2.76 at 34 K; 180 m³/h are supplied 8 K too cold.
    expect(balanced.value("ventilationLoss")).toBeCloseTo(0.34 * (0.5 * (72.78 * 30 + 2.76 * 34) + 180 * 8), 0);
    const others = balanced.value("transmissionLoss") + balanced.value("reheat");
    expect(Math.abs(balanced.value("sumOfRooms") - others - 1304)).toBeLessThan(1.5);
  });

  it("reproduces table C.13", () => {
    const hobby = (id, kind, adjacent, area, u) => element(id, "hobby", adjacent, { kind, area, u });
    const { value, line, warningCodes } = loads(EN, {
      spaces: [room("hobby", { floorArea: 13.046, volume: 29, height: undefined }), unheated("stairs"), unheated("garage")],
      elements: [
        hobby("1", "wall", "outside", 4.75, 0.725),
        hobby("2", "window", "outside", 1.035, 2.1),
        hobby("3", "wall", "outside", 2.93, 0.725),
        hobby("4", "wall", "stairs", 8.39, 0.742),
        hobby("5", "door", "stairs", 1.4, 1.899),
        hobby("6", "wall", "garage", 9.48, 0.742),
        hobby("7", "floor", "ground", 14.92, 0.457),
        hobby("8", "wall", "ground", 10.57, 0.606),
      ],
      options: { method: "simplified", n50: 6, reheat: { hours: 4, temperatureDrop: 3 } },
    });
    [4.82, 2.17, 2.97, 6.98, 2.98, 7.88, 2.86, 2.69].forEach((published, index) => {
      expect(Math.abs(line(`${index + 1}`, "hobby").loss / 30 - published)).toBeLessThan(0.01);
    });
    expect(Math.abs(value("transmissionLoss", "hobby") - 1000)).toBeLessThan(1);
    expect(value("ventilationLoss", "hobby")).toBeCloseTo(148, 0);
    expect(value("reheat", "hobby")).toBeCloseTo(170, 0);
    expect(value("heatLoad", "hobby")).toBeCloseTo(1318, 0);
    // With n50 = 6 the example itself lies outside D.7.1.
    expect(warningCodes).toContain("simplified-out-of-scope");
  });
});
