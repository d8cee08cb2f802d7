import { expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { add, hall, lossOf, OPTIONS, withSpace } from "./hall.ts";

/** 100 W/K to the hall at 20 °C, and 200·(0.4 + 0.1) = 100 W/K to −10 °C. (F.14) gives 0.1 m³/s, or 120 W/K. */
function beside(listed?, space = {}, sides = ["N", "E"]) {
  const project = hall({ neighbours: listed && [{ space: "next", ...listed }] });
  withSpace(project, { id: "next", neighbour: "building", floorArea: 100, volume: 600, ...space });
  for (const orientation of sides) add(project, orientation, "wall", 100, 0.4, "outside", { space: "next", orientation });
  return add(project, "party", "wall", 100, 1, "next");
}
const balance = (air) => (100 * 20 - 10 * (100 + air)) / (200 + air);
const aged = { category: "utility", length: 40, width: 30, height: 20, form: "multi-storey", constructionYear: 1990 };
const agedAir = 1200 * 200 * (0.01 * (24 + 0.555 * 50 + 90)) ** 0.65 * 0.51 * 0.23 * (0.4 + 0.033 * Math.exp(3.5)) * 0.0005;

test.each([
  [undefined, 100 + 120],
  [{ category: "industrial", severalDoors: true }, 100 + 120],
  [{ category: "industrial", severalDoors: false }, 40 + 120],
  [{ category: "industrial", heatRecovery: 0.75 }, 100 + 30],
  [{ category: "industrial", supplyTemperature: 10 }, 100 + 40],
  [{ category: "industrial", supplyTemperature: 21 }, 100],
  [{ category: "utility", qv10: 0.5, topFloorHeight: 7 }, 1200 * 200 * 0.00103 + 120],
  [{ ...aged, system: "B", position: "ground-storey" }, agedAir * 0.85 * 1.1 + 120],
  [aged, agedAir * 1.15 * 1.3 + 120],
])("F.2 for %o", (listed, air) => {
  const found = assessed(beside(listed));
  expect(found.value("unheatedTemperature", "next")).toBeCloseTo(balance(air), 8);
  expect(lossOf(found, "party")).toBeCloseTo(100 * (21 - balance(air)), 6);
  expect(found.warningCodes).not.toContain("option-unused");
});

test("table F.6: opposite facades halve the infiltration", () => {
  expect(assessed(beside(undefined, {}, ["N", "S"])).value("unheatedTemperature", "next")).toBeCloseTo(balance(50 + 120), 8);
});

test("the neighbour's own emitter gives f_s in (F.6), and Δθ_v in (F.8) and (F.15)", () => {
  const project = add(beside(undefined, { emitter: "open-infrared" }), "slab", "floor", 100, 1, "ground", { space: "next" });
  const outward = (220 * 28.5) / 30 + 1.45 * 1.25 * 100 * 0.5 * 0.37;
  expect(assessed(project).value("unheatedTemperature", "next")).toBeCloseTo(balance(outward), 8);
});

test.each([
  [{ category: "industrial", qv10: 1 }, {}, `${OPTIONS}/neighbours/0/qv10`],
  [{ category: "industrial" }, { temperature: 15 }, `${OPTIONS}/neighbours/0`],
  [{ category: "industrial" }, { airChanges: 1 }, "/spaces/1/airChanges"],
])("%o with %o warns of what is not used", (listed, space, pointer) => {
  expect(assessed(beside(listed, space)).warnings).toContainEqual(expect.objectContaining({ code: "option-unused", pointer }));
});

test.each([
  [{ category: "industrial", space: "hall" }, "space"],
  [{ category: "industrial", system: "A", heatRecovery: 0.8 }, "heatRecovery"],
  [{ category: "utility", qv10: 1 }, "topFloorHeight"],
  [{ ...aged, height: undefined }, "height"],
])("%o is refused", (listed, key) => {
  expect(faultsOf(beside(listed))).toMatchObject([{ pointer: `${OPTIONS}/neighbours/0/${key}` }]);
});
