import { describe, expect, test } from "vitest";
import { faultsAt, remedied, run } from "./projects.ts";

describe("corridors", () => {
  const corridor = (more = {}, use = "office") => ({
    building: { use },
    elements: [],
    options: { corridors: [{ id: "way", leafWidth: 0.9, doorHeight: 2, ...more }] },
  });
  const flow = (more?, use?) => run(corridor(more, use)).figure("smokeFlow", "way");

  test("formulas (1) and (2)", () => {
    expect(flow({}, "apartments").value).toBeCloseTo(7138.84, 2); // 3420 × 0.9 × 0.82 × 2.828427
    expect(flow({ peoplePerDoor: 25 }).value).toBeCloseTo(9960.87, 2); // 4300 × 0.9 × 0.91 × 2.828427
    expect(flow({ peoplePerDoor: 24 }).value).toBeCloseTo(0.8 * 9960.87, 1);
    expect(flow({ doorHeight: 3 }).inputs).toMatchObject({ H: 2.5, Kd: 1 });
  });

  test.each([
    [0.6, 1, 1.05],
    [1.2, 0.7, 0.8],
    [1.5, 0.605, 0.71],
    [1.8, 0.51, 0.62],
    [2.4, 0.41, 0.5],
    [3, 0.41, 0.5],
  ])("n at %d m", (totalWidth, dwelling, other) => {
    expect(flow({ leafWidth: 0.6, totalWidth }, "house").inputs.n).toBeCloseTo(dwelling, 12);
    expect(flow({ leafWidth: 0.6, totalWidth }).inputs.n).toBeCloseTo(other, 12);
  });

  test("the corrected column and the table's end give warnings", () => {
    expect([1.2, 1.5, 3].map((totalWidth) => run(corridor({ totalWidth })).warningCodes)).toEqual([
      [],
      ["unverified-value"],
      ["wide-doors"],
    ]);
  });

  test("one stated capacity does not pass for another that is absent", () => {
    const changes = corridor({ capacity: 20_000 });
    const result = run({ ...changes, options: { ...changes.options, smokeZones: [{ id: "hall", area: 400 }] } });
    expect([result.verdict, result.check("smoke-extract", "hall").status]).toEqual(["incomplete", "not-checked"]);
  });

  test("only a stated capacity is checked", () => {
    expect([undefined, 9961, 9960].map((capacity) => run(corridor({ capacity })).verdict)).toEqual([
      "calculated",
      "pass",
      "fail",
    ]);
    expect(remedied(corridor({ capacity: 5000 }), "smoke-extract", "way")).toEqual(["…/corridors/0/capacity", 9961, "pass"]);
  });
});

describe("rooms", () => {
  const zone = (more = {}, windSpeed = 1) => ({
    climate: { windSpeed },
    elements: [],
    options: { smokeZones: [{ id: "hall", area: 400, ...more }] },
  });
  const value = (id, more?, wind?) => run(zone(more, wind)).value(id, "hall");

  test("formulas (3) and (4)", () => {
    expect(value("smokeFlow")).toBeCloseTo(20332.2, 1); // 676.8 × 0.38 × 20 × 3.952847
    expect([50, 1600].map((area) => value("firePerimeter", { area }))).toEqual([4, 12]);
    expect(run(zone()).warningCodes).toEqual(["unverified-value"]);
    expect(value("smokeFlow", { sprinklers: true, naturalDraught: false, clearHeight: 4 })).toBeCloseTo(64972.8, 6); // 676.8 × 12 × 8
    expect(value("smokeFlow", { sprinklers: true, naturalDraught: true, clearHeight: 4 })).toBeCloseTo(1.2 * 64972.8, 6);
  });

  // At −28 °C: γin = 14.134694, ρin = 1.440816; h₀ = 1.2; h₀·(γin − 5)·ρin = 15.793699, whose root is 3.974129.
  const door = { facade: "N", height: 2, area: 2 };
  const large = (exits, more = {}) => ({ firePerimeter: 13, smokeWeight: 5, people: 200, exits, ...more });

  test("formula (5), with no wind up to 1 m/s and none beyond 5", () => {
    expect(value("smokeFlow", large([door]))).toBeCloseTo(28486.6, 0); // 3584 × 2 × 3.974129
    // √(15.793699 + 0.7 × 25 × 2.075952) = 7.219616 on the wider facade: 3584 × (3 × 7.219616 + 2 × 3.974129)
    expect(value("smokeFlow", large([door, { ...door, facade: "S", area: 3 }]), 8)).toBeCloseTo(106111.9, 0);
  });

  test("formulas (6) to (9)", () => {
    const area = (exits) => run(zone(large(exits))).figure("smokeByExits", "hall").inputs.Ad;
    const two = { ...door, secondArea: 4 }; // K₁ = (1 + 1/4)^−0.5 = 0.894427
    const three = { ...two, thirdArea: 1 }; // K₂ = (1 + 1/4 + 4)^−0.5 = 0.436436
    expect(area([door, two, three])).toBeCloseTo(2 + 2 * 0.894427 + 2 * 0.436436, 5);
  });

  test("formulas (10) and (11), with their floors", () => {
    const open = (doors, people, more = {}) =>
      value("doorOpenFactor", large(Array(doors).fill({ ...door, ...more }), { people }));
    expect([1, 2, 3, 4, 5, 6].map((doors) => open(doors, 1))).toEqual([0.8, 0.7, 0.6, 0.5, 0.4, 0.4]);
    expect(open(5, 90)).toBeCloseTo(0.54, 12); // 0.03 × 18
    expect(open(5, 90, { secondArea: 2 })).toBeCloseTo(0.9, 12); // 0.05 × 18
  });

  test("a windier warm season is checked too", () => {
    // At 25 °C: √(1.2 × 6.620805 × 1.184564 + 0.7 × 16 × 1.403191) = 5.012691, times 3584 × 2.
    expect(value("smokeFlow", large([door], { summer: { temperature: 25, windSpeed: 4 } }))).toBeCloseTo(35931, 0);
    expect(value("smokeByExitsInSummer", large([door], { summer: { temperature: 25, windSpeed: 1 } }))).toBeUndefined();
  });

  test.each([
    [{ firePerimeter: 12.1 }, ["…/smokeZones/0/exits"]],
    [{ clearHeight: 4.1 }, ["…/smokeZones/0/exits"]],
    [{ area: 1601 }, ["…/smokeZones/0/area"]],
    [{ exits: [door] }, ["…/smokeZones/0/smokeWeight", "…/smokeZones/0/people"]],
    [large([{ ...door, thirdArea: 2 }]), ["…/smokeZones/0/exits/0/secondArea"]],
  ])("%o is refused", (more, pointers) => {
    expect(faultsAt(zone(more))).toEqual(pointers);
  });
});
