import fc from "fast-check";
import { expect, test } from "vitest";
import { keyOf } from "../../shared/assessment/reader.ts";
import { valueAt, withValue } from "../../shared/model/pointer.ts";
import { assessed, example, faultsOf } from "../support/projects.ts";
import { OPTIONS } from "./projects.ts";

const house = example("snip-house");
const quick = (project) => assessed(project, { remedies: false });

function leaves(value, pointer) {
  return typeof value === "object"
    ? Object.entries(value).flatMap(([key, inner]) => leaves(inner, `${pointer}/${key}`))
    : [pointer];
}

test("the example passes, with nothing left unchecked", () => {
  expect(quick(house).verdict).toBe("pass");
});

test("the order of rooms and elements changes no figure", () => {
  const figures = (project) =>
    new Map(
      quick(project)
        .figures.filter(({ id }) => id.endsWith("Loss"))
        .map((figure) => [keyOf(figure), figure.value]),
    );
  const expected = figures(house);
  for (const [key, value] of figures({ ...house, spaces: house.spaces.toReversed(), elements: house.elements.toReversed() }))
    expect(value, key).toBeCloseTo(expected.get(key)!, 4);
});

test("colder weather never lowers the load", () => {
  const load = (temperature) => quick(withValue(house, "/climate/designTemperature", temperature)).value("heatLoad");
  fc.assert(
    fc.property(fc.integer({ min: -60, max: 0 }), fc.integer({ min: 1, max: 9 }), (cold, rise) => {
      expect(load(cold)).toBeGreaterThan(load(cold + rise));
    }),
    { numRuns: 15 },
  );
});

test("leaving out any one input never turns a failure into a pass", () => {
  const failing = withValue(withValue(house, `${OPTIONS}/heating/mainsLoss`, 900), `${OPTIONS}/heating/supplyTemperature`, 110);
  for (const pointer of ["/climate", "/building", OPTIONS].flatMap((root) => leaves(valueAt(failing, root), root))) {
    const project = JSON.parse(JSON.stringify(withValue(failing, pointer, undefined)));
    const faults = faultsOf(project);
    expect(
      faults.filter((fault) => fault.pointer === ""),
      pointer,
    ).toEqual([]);
    if (faults.length > 0) continue;
    const result = quick(project);
    expect([result.check("extra-loss")?.status, result.check("heating-temperature", "living")?.status], pointer).not.toContain(
      "pass",
    );
    expect(["fail", "incomplete"], pointer).toContain(result.verdict);
  }
});

test("a building described for SP 50 needs only its rooms, and SP 50's result stays as it was", () => {
  const alone = example("sp50-apartments");
  const both = {
    ...alone,
    spaces: [...alone.spaces, { id: "flats", use: "living", floorArea: 2500, storey: 1 }],
    elements: alone.elements.map((element) => ({ ...element, space: "flats" })),
    standards: { ...alone.standards, "snip-2.04.05": { infiltration: { indoorPressure: 20 } } },
  };
  const under = (standard, project = both) => assessed(project, { standard, remedies: false });
  expect(under("sp50-2012").checks).toEqual(under("sp50-2012", alone).checks);
  expect(under("snip-2.04.05").verdict).toBe("calculated");
  // 290 × 50 × 1.05 / 0.62: south windows of a corner room that also faces north.
  expect(under("snip-2.04.05").value("transmissionLoss", "windows-S")).toBeCloseTo(24_556.45, 2);
});
