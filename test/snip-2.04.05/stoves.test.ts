import { expect, test } from "vitest";
import { OPTIONS, remedied, run } from "./projects.ts";

const STOVE = {
  id: "stove",
  wallThickness: 120,
  recess: "open",
  wall: "unprotected",
  clearance: 500,
  structure: "unprotected",
  firestop: 500,
};
const stoved = (stove = {}, heating = {}, more = {}) => ({
  options: { stoveHeating: { stoves: [{ ...STOVE, ...stove }], ...heating } },
  ...more,
});
const check = (id, stove, heating?) => run(stoved(stove, heating)).check(id, "stove");

test.each([
  ["dwelling-or-office", 2, undefined, false],
  ["hostel", 1, 25, true],
  ["baths", 1, 25, false],
  ["service", 1, undefined, false],
  ["workshop", 1, undefined, false],
  ["club", 1, 100, false],
  ["school", 1, 80, true],
  ["preschool", 1, 50, true],
  ["catering", 1, 50, true],
  ["transport", 1, 50, false],
])("a %s may have %d storeys and %s places", (buildingType, storeys, places, hasRatedWalls) => {
  for (const [more, status] of [
    [0, "pass"],
    [1, "fail"],
  ] as const) {
    const result = run(stoved({}, { buildingType, places: (places ?? 1000) + more }, { building: { storeys: storeys + more } }));
    expect([result.check("stove-storeys").status, result.check("stove-places")?.status]).toEqual([status, places && status]);
    expect(result.check("stove-wall-rating", "stove")?.status).toBe(hasRatedWalls ? "not-checked" : undefined);
  }
});

test("a workshop may have 500 m², and a building that is not listed may have no stoves", () => {
  const status = (floorArea) =>
    run(stoved({}, { buildingType: "workshop" }, { room: { floorArea } })).check("stove-area", "room").status;
  expect([500, 501, undefined].map(status)).toEqual(["pass", "fail", "not-checked"]);
  expect(run(stoved({}, { buildingType: "other" })).verdict).toBe("fail");
  expect(run(stoved({}, {}, { building: { use: "school" } })).check("stove-building").status).toBe("not-checked");
});

test.each([
  [120, "open", 260, 200],
  [120, "closed", 320, 260],
  [119, "open", 320, 260],
  [65, "closed", 500, 380],
])(
  "a %d mm stove with an %s gap stands %d mm from a wall, or %d mm from a protected one",
  (wallThickness, recess, bare, covered) => {
    for (const [wall, limit] of [
      ["unprotected", bare],
      ["protected", covered],
    ] as const)
      expect(
        [limit, limit - 1].map((clearance) => check("stove-clearance", { wallThickness, recess, wall, clearance }).status),
      ).toEqual(["pass", "fail"]);
  },
);

test("a non-combustible wall is exempt only with a rating of 1 h", () => {
  const status = (wallFireRating) => check("stove-clearance", { wall: "fireproof", clearance: 50, wallFireRating }).status;
  expect([1, 0.75, undefined].map(status)).toEqual(["not-applicable", "fail", "not-checked"]);
});

test("firestops, protection and wall ratings on both sides of their limits", () => {
  const statuses = (id, field, values, stove = {}) =>
    values.map((value) => check(id, { ...stove, [field]: value }, { buildingType: "school" }).status);
  const expected = ["pass", "fail", "not-checked"];
  expect(statuses("stove-firestop", "firestop", [500, 499, undefined])).toEqual(expected);
  expect(statuses("stove-firestop", "firestop", [380, 379, undefined], { structure: "protected" })).toEqual(expected);
  expect(statuses("stove-protection", "protectionMargin", [150, 149, undefined], { wall: "protected" })).toEqual(expected);
  expect(statuses("stove-wall-rating", "wallFireRating", [1, 0.9, undefined])).toEqual(expected);
  expect(remedied(stoved({ clearance: 100 }), "stove-clearance", "stove")).toEqual([
    "…/stoveHeating/stoves/0/clearance",
    260,
    "pass",
  ]);
});

test("stove heating with no stoves, or with a stove below the table, does not pass", () => {
  expect(run({ options: { heating: { system: "stove" } } }).check("stove-clearance").missing).toEqual([
    `${OPTIONS}/stoveHeating/stoves`,
  ]);
  expect(check("stove-clearance", { wallThickness: 64 }).status).toBe("not-checked");
});
