import fc from "fast-check";
import { expect, test } from "vitest";
import { FACADE_LEAKAGE } from "../../shared/standards/isso57-2017/tables/air.ts";
import { FREE_COOLING, LIMITED_COOLING } from "../../shared/standards/isso57-2017/tables/setback.ts";
import { UNITS } from "../../shared/standards/isso57-2017/tables/windows.ts";
import { assessed, example, faultsOf } from "../support/projects.ts";
import { add, hall, OPTIONS, withSpace } from "./hall.ts";

const between = (min, max) => fc.double({ min, max, noNaN: true });
const total = (values) => Object.values(values).reduce((sum, value) => sum + value, 0);

test("heat between two heated rooms is not in the building's total", () => {
  const emitter = fc.constantFrom("radiators", "open-infrared", "warm-air-high-temperature");
  fc.assert(
    fc.property(
      between(5, 30),
      emitter,
      between(0.1, 5),
      fc.constantFrom("wall", "floor", "ceiling"),
      (temperature, emitter, uValue, kind) => {
        const apart = () =>
          add(
            withSpace(hall(), { id: "other", temperature, floorArea: 50, height: 6, emitter }),
            "outer",
            "wall",
            80,
            0.3,
            "outside",
            { space: "other" },
          );
        expect(assessed(add(apart(), "partition", kind, 50, uValue, "other")).value("heatLoad")).toBeCloseTo(
          assessed(apart()).value("heatLoad"),
          6,
        );
      },
    ),
  );
});

test("better insulation never raises the load, on the ground too", () => {
  const ids = ["roof", "floor", "buried", "party", "partition", "shed-wall"];
  const building = (uValues, exposedPerimeter, depth, thermalMass) => {
    const project = hall({ timeConstant: thermalMass && { thermalMass } }, {}, { groundFloor: { area: 1000, exposedPerimeter } });
    withSpace(withSpace(project, { id: "shed", heated: false, volume: 100 }), { id: "next-door", neighbour: "building" });
    const places = [
      ["roof", "outside"],
      ["floor", "ground"],
      ["wall", "ground"],
      ["wall", "next-door"],
      ["wall", "shed"],
      ["wall", "outside", "shed"],
    ];
    places.forEach(([kind, adjacent, space = "hall"], i) =>
      add(project, ids[i], kind, 300, uValues[i], adjacent, { space, depth }),
    );
    return assessed(project).value("heatLoad");
  };
  const uValues = fc.array(between(0.05, 20), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(
      uValues,
      fc.nat(5),
      between(0.4, 1),
      between(0, 2000),
      between(0, 8),
      fc.constantFrom(undefined, "medium"),
      (given, index, share, ...site) => {
        expect(building(given.with(index, given[index] * share), ...site)).toBeLessThanOrEqual(building(given, ...site) + 1e-6);
      },
    ),
  );
});

test("the example's terms add up, and it has nothing to warn of", () => {
  const found = assessed(example("isso57-hall"));
  expect(found).toMatchObject({ verdict: "calculated", warnings: [] });
  expect(total(found.details.terms)).toBeCloseTo(found.value("heatLoad"), 6);
  expect(total(found.losses.map(({ value }) => value))).toBeCloseTo(found.value("heatLoad") + 0.75 * 6000, 6);
  for (const { terms, heatLoad } of found.details.rooms) expect(total(terms)).toBeCloseTo(heatLoad, 6);
  expect(new Set(found.figures.map(({ id, subject }) => `${id} ${subject}`)).size).toBe(found.figures.length);
});

test("a room with only a floor", () => {
  const project = add(hall(), "floor", "floor", 1000, 0.05, "ground");
  project.elements.shift();
  expect(assessed(project).value("heatLoad")).toBeCloseTo(1.45 * 1.1 * 1000 * 0.1 * 11, 8);
});

test.each([
  [hall({}, {}, { use: "apartments" }), "ISSO 51"],
  [hall({}, { height: 4, emitter: "underfloor" }), "ISSO 53"],
  [hall({ category: "utility" }, { height: 4 }), "ISSO 53"],
  [hall({}, { emitter: "warm-air-low-temperature", circulationRate: 2.9 }), "table 2.3 asks for 3"],
  [hall({}, { emitter: "radiators" }), "Δθv = 0 is not in the text"],
  [{ ...hall(), climate: { designTemperature: -15 } }, "not the stated -15"],
])("warning %#", (project, text) =>
  expect(
    assessed(project)
      .warnings.map(({ message }) => message)
      .join(),
  ).toContain(text),
);

test("a low industrial room with radiant heating is within the method", () => {
  expect(assessed(hall({}, { height: 3.5 })).warningCodes).not.toContain("use-isso-53");
});

const cold = { id: "cold", heated: false };
test.each([
  [hall({}, { emitter: undefined }), "/spaces/0/emitter"],
  [hall({}, { temperature: undefined }), "/spaces/0/temperature"],
  [hall({}, { temperature: -10 }), "/spaces/0/temperature"],
  [hall({ setback: {} }), `${OPTIONS}/setback/chartAllowance`],
  [hall({ rooms: [{ space: "hall" }, { space: "hall" }] }), `${OPTIONS}/rooms/1/space`],
  [withSpace(hall({ rooms: [{ space: "cold" }] }), cold), `${OPTIONS}/rooms/0/space`],
  [withSpace(hall({ surfaces: [{ space: "cold", area: 1, temperature: 0 }] }), cold), `${OPTIONS}/surfaces/0/space`],
  [
    withSpace(hall({ materials: [{ mass: 1, specificHeat: 500 }] }), { ...hall().spaces[0], id: "second" }),
    `${OPTIONS}/materials/0/space`,
  ],
  [hall({ unheated: [{ space: "hall", kind: "ventilated" }] }), `${OPTIONS}/unheated/0/space`],
  [hall({ pipes: [{ space: "hall", length: 1, outerDiameter: 0.05, temperature: 60 }] }), `${OPTIONS}/pipes/0/space`],
])("refusal %#", (project, pointer) => expect(faultsOf(project)).toMatchObject([{ pointer }]));

test("the tables run the way that physics does", () => {
  const isFalling = (values) => values.filter(Number.isFinite).every((value, i, all) => i === 0 || value <= all[i - 1]);
  const columns = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
  expect([...FACADE_LEAKAGE, ...columns(FACADE_LEAKAGE)].every((line) => isFalling(line.toReversed()))).toBe(true);
  for (const { rows, columns: keys } of [FREE_COOLING, LIMITED_COOLING]) {
    expect(rows.every((row) => row.length === 4 * keys.length) && columns(rows).every(isFalling)).toBe(true);
  }
  for (const rows of Object.values(UNITS).flatMap(Object.values)) expect(columns(rows).every(isFalling)).toBe(true);
});
