import { expect, test } from "vitest";
import { assessed } from "../support/projects.ts";
import { add, hall, OPTIONS, withSpace } from "./hall.ts";

/** The hall, and a second one just like it. Each loses 150·31 + 15,000 = 19,650 W. */
function twins(options = {}, second = {}, building = {}) {
  const project = withSpace(hall(options, {}, building), { ...hall().spaces[0], id: "second", ...second });
  return add(project, "second-wall", "wall", 600, 0.25, "outside", { space: "second" });
}

test.each([
  [19_000, 650, 20_300],
  [100_000, -80_350, 19_650],
])("gains of %i W in one room heat no other", (heatGains, room, source) => {
  const found = assessed(twins({}, { heatGains }));
  expect(found.value("heatLoad", "second")).toBeCloseTo(room, 7);
  expect(found.value("heatLoad")).toBeCloseTo(source, 7);
  expect(found.warningCodes.includes("surplus-gains")).toBe(room < 0);
});

test("a surplus does not reach the source through a partition either", () => {
  const project = add(twins({}, { heatGains: 100_000, temperature: 25 }), "partition", "wall", 100, 2, "second");
  expect(assessed(project).value("heatLoad")).toBeCloseTo(19_650, 7);
});

test("the building's occupants do not vanish into a corridor", () => {
  expect(assessed(twins({}, { use: "hall" }, { occupants: 100 })).value("ventilationFlow", "hall")).toBeCloseTo(
    100 * 6.5 * 3.6,
    8,
  );
  expect(assessed(hall({ rooms: [{ space: "hall", occupants: 10 }] }, {}, { occupants: 100 })).warnings).toContainEqual(
    expect.objectContaining({ code: "occupants-unplaced", values: { others: 90 } }),
  );
});

test("2.6.1: an industrial building with light walls keeps −10 °C", () => {
  const found = assessed(hall({ timeConstant: { thermalMass: "light" }, ventilation: { system: "D", heatRecovery: 0.8 } }));
  expect(found.value("designTemperature")).toBe(-10);
  expect(found.warningCodes).toContain("light-walls");
});

test("in system E, only the rooms with a supply lengthen the time constant", () => {
  const options = { timeConstant: { thermalMass: "medium" }, ventilation: { system: "E", heatRecovery: 0.8 } };
  // Each room has 2500/3 W/K of air: one from 15 to 19 °C, the other from −10 °C.
  expect(assessed(twins(options, { supplyAir: 1000 })).value("heatTransfer")).toBeCloseTo(420 + ((2500 / 3) * (4 + 29)) / 30, 8);
});

test("a room takes the allowance of its own emitter's chart", () => {
  const found = assessed(twins({ setback: { chartAllowance: 40 }, rooms: [{ space: "second", chartAllowance: 70 }] }));
  expect(["hall", "second"].map((id) => found.value("reheat", id))).toEqual([40_000, 70_000]);
});

test("table 3.4 says that it takes no smoke vents", () => {
  const codes = (smokeVents?) =>
    assessed(hall({ infiltrationRate: undefined, infiltration: { boxShaped: true, smokeVents } })).assumptionCodes;
  expect(codes()).toContain("no-smoke-vents");
  expect(codes(false)).not.toContain("no-smoke-vents");
});

test("supply air in a system with no fan gets a warning", () => {
  expect(assessed(hall({ ventilation: { system: "C" } }, { supplyAir: 3000 })).warningCodes).toContain("supply-as-natural");
});

const utility = { category: "utility", infiltrationRate: undefined };
test.each([
  ["infiltration/smokeVents", { infiltration: { smokeVents: true } }],
  ["infiltration/shelter", { infiltration: { shelter: "none" } }],
  ["infiltration/length", { infiltrationRate: undefined, infiltration: { length: 40 } }],
  ["infiltration/form", { ...utility, infiltration: { qv10: 1, topFloorHeight: 0, form: "gallery" } }],
  ["ventilation/returnTemperature", { ventilation: { system: "D", returnTemperature: 18 } }],
  ["ventilation/electricPreheater", { ventilation: { system: "D", electricPreheater: true } }],
  ["ventilation/heatRecovery", { ventilation: { system: "E", heatRecovery: 0.8 } }],
  ["rooms/0/activity", { rooms: [{ space: "hall", activity: "heavy" }] }],
  ["rooms/0/chartAllowance", { rooms: [{ space: "hall", chartAllowance: 40 }] }],
  [
    "pipes/0/conductivity",
    { pipes: [{ ambientTemperature: 5, length: 1, outerDiameter: 0.05, temperature: 60, conductivity: 0.04 }] },
  ],
])("%s is not ignored in silence", (path, options) => {
  expect(assessed(hall(options)).warnings.filter(({ code }) => code === "option-unused")).toMatchObject([
    { pointer: `${OPTIONS}/${path}` },
  ]);
});
