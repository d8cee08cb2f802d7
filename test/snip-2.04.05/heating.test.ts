import { describe, expect, test } from "vitest";
import { SIZE_FACTORS, VELOCITIES } from "../../shared/standards/snip-2.04.05/tables/water.ts";
import { faultsAt, OPTIONS, remedied, run, wall } from "./projects.ts";

const WATER = {
  system: "water",
  emitter: "steel-panel-radiator",
  placement: "outer-wall",
  supplyTemperature: 90,
  returnTemperature: 70,
  sizeStep: 180,
  mainsLoss: 0,
};

/** The room loses 50 × 48 / 2 = 1200 W. */
const heated = (heating = {}, options = {}, more = {}) => ({
  elements: [wall({ area: 50 })],
  options: { heating: { ...WATER, ...heating }, ...options },
  ...more,
});

describe("appendix 11", () => {
  const status = (heating, more?) => run(heated(heating, {}, more)).check("heating-system", "room").status;
  const limit = (heating, more?) =>
    run(
      heated({ surfaceTemperature: 80, explosionProof: true, supplyLimit: 250, surfaceLimit: 250, ...heating }, {}, more),
    ).check("heating-temperature", "room")?.limit;

  // The limit for each system with plain radiators; "free" has only the designer's, and "no" is not permitted.
  test.each([
    ["general", 95, "no", "free", 95, 95],
    ["preschool", 95, "no", "no", 95, "no"],
    ["hospital", 85, "no", "no", "no", "no"],
    ["psychiatric", 95, "no", "no", 95, "no"],
    ["sports", 150, "no", "free", 150, 150],
    ["baths", 95, "no", "free", "no", "no"],
    ["laundry", 150, "no", "free", "no", "no"],
    ["shop", 150, "no", "free", 150, 150],
    ["open-shop", 150, "no", "free", 150, 150],
    ["station", 150, "no", "free", 150, "no"],
    ["auditorium", 115, "no", "free", 115, "no"],
    ["explosive", 150, 130, "free", 130, "no"],
    ["flammable", 150, 130, "free", 130, 130],
    ["explosive-dust", 110, 110, "free", 110, "no"],
    ["flammable-dust", 130, 130, "free", 110, 110],
    ["industrial", 150, 130, "free", "free", "free"],
    ["industrial-clean", 150, "no", "free", "no", "no"],
    ["industrial-inert-dust", 150, 130, "free", 150, 150],
    ["industrial-combustible-dust", 130, 110, "free", "no", "no"],
    ["industrial-wet", 150, 130, "free", "no", 150],
    ["stairs", 150, 130, "free", "no", "no"],
    ["substation", 150, 130, "no", "no", "no"],
    ["workplace", "no", "no", "no", "free", "free"],
  ])("%s: water %s, steam %s, air %s, electric %s, gas %s", (category, ...expected) => {
    const found = ["water", "steam", "air", "electric", "gas"].map((system) =>
      status({ category, system, explosionProof: true }) === "fail" ? "no" : limit({ category, system }),
    );
    expect(found).toEqual(expected.map((each) => (each === "free" ? 250 : each)));
  });

  test.each([
    [{ category: "hospital", emitter: "cased-convector" }, "fail"],
    [{ category: "auditorium", emitter: "embedded" }, "fail"],
    [{ category: "industrial-clean", emitter: "other-radiator" }, "fail"],
    [{ emitter: "smooth-pipes" }, "fail"],
    [{ emitter: "panel", piping: "flat" }, "fail"],
    [{ emitter: "embedded" }, "pass"],
    [{ category: "shop", system: "gas", emitter: "dark-radiant" }, "fail"],
    [{ category: "open-shop", system: "gas", emitter: "dark-radiant" }, "pass"],
    [{ category: "industrial", system: "gas", emitter: "bright-radiant" }, "fail"],
    [{ category: "workplace", system: "gas", emitter: "bright-radiant" }, "pass"],
    [{ category: "explosive", system: "electric", explosionProof: false }, "fail"],
    [{ category: "explosive", system: "electric" }, "not-checked"],
    [{ category: "toxic" }, "not-checked"],
    [{ emitter: undefined }, "not-checked"],
    [{ system: undefined }, "not-checked"],
  ])("%o: %s", (heating, expected) => {
    expect(status(heating)).toBe(expected);
  });

  test("a store of category В takes no electric heaters", () => {
    expect(status({ category: "flammable", system: "electric" }, { room: { use: "storage" } })).toBe("fail");
  });

  test("the row follows from the uses, but never a workshop's", () => {
    const clause = (use, room) =>
      run(heated({}, {}, { building: { use }, room: { use: room } })).check("heating-system", "room").clause;
    const pairs = [
      ["house", "stairs"],
      ["apartments", "stairs"],
      ["preschool", "stairs"],
      ["clinic", "other"],
      ["clinic", "office"],
      ["public", "restaurant"],
    ];
    expect(pairs.map(([use, room]) => clause(use, room))).toEqual(["11.1", "11.12", "11.2", "11.3", "11.1", "11.10"]);
    expect(status({}, { building: { use: "industrial" }, room: { use: "workshop" } })).toBe("not-checked");
  });

  test("one pipe allows 105 °C, and note 1 allows 130 °C outside dwellings", () => {
    const concealed = { piping: "one-pipe", emitter: "cased-convector", concealedWelded: true };
    expect(limit({ piping: "one-pipe" })).toBe(105);
    expect(limit({}, { building: { heatingControl: "one-pipe-thermostats" } })).toBe(105);
    expect([limit(concealed), limit({ ...concealed, category: "auditorium" })]).toEqual([130, 130]);
    expect(limit(concealed, { building: { use: "apartments" } })).toBe(105);
    expect(limit({ ...concealed, piping: "two-pipe" })).toBe(95);
    expect(limit({ piping: "one-pipe", category: "auditorium" })).toBe(115);
    expect(faultsAt(heated({ piping: "one-pipe" }, {}, { building: { heatingControl: "two-pipe-thermostats" } }))).toEqual([
      "…/heating/piping",
    ]);
  });

  test("the temperature passes at its limit, and failures have remedies", () => {
    expect(
      [95, 95.1, undefined].map(
        (supplyTemperature) => run(heated({ supplyTemperature })).check("heating-temperature", "room").status,
      ),
    ).toEqual(["pass", "fail", "not-checked"]);
    expect(remedied(heated({ supplyTemperature: 105 }), "heating-temperature", "room")).toEqual([
      "…/heating/supplyTemperature",
      95,
      "pass",
    ]);
    expect(remedied(heated({ emitter: "smooth-pipes" }), "heating-system", "room")).toEqual([
      "…/heating/emitter",
      "cast-iron-radiator",
      "pass",
    ]);
    expect(remedied(heated({ system: "steam" }), "heating-system", "room")).toEqual(["…/heating/system", "water", "pass"]);
  });

  test("a room with another system does not inherit the building's temperature", () => {
    const result = run(heated({ surfaceTemperature: 60 }, { rooms: [{ space: "room", system: "electric" }] }));
    expect(result.check("heating-temperature", "room").missing).toEqual([`${OPTIONS}/rooms/0/surfaceTemperature`]);
  });

  test.each(
    Object.entries({ I: "pass", II: "pass", III: "fail", IIIa: "fail", IIIb: "fail", IV: "pass", IVa: "fail", V: "fail" }),
  )("gas heaters at fire resistance %s: %s", (fireResistance, expected) =>
    expect(run(heated({ system: "gas", fireResistance })).check("gas-heating").status).toBe(expected),
  );
});

describe("limits that appendix 11 leaves to the main clauses", () => {
  const temperature = (heating, more?) => run(heated(heating, {}, more)).check("heating-temperature", "room");

  test.each([
    ["3.16", "surface", { emitter: "embedded" }],
    ["4.10", "supply", { system: "air" }],
    ["2.7, 3.18", "surface", { category: "industrial", system: "electric" }],
    ["2.7, 3.18", "surface", { category: "workplace", system: "electric", emitter: "bright-radiant" }],
    ["2.7, 3.18", "surface", { category: "open-shop", system: "electric", emitter: "dark-radiant" }],
    ["3.9, 3.19", "supply", { category: "explosive" }],
    ["3.9, 3.19", "supply", { category: "flammable-dust", system: "steam" }],
  ])("%s limits the %s of %o, which passes only on a stated limit", (clauses, of, heating) => {
    const at = (limit) => run(heated({ ...heating, surfaceTemperature: 90, [`${of}Limit`]: limit }));
    expect([undefined, 90, 89.9].map((limit) => at(limit).verdict)).toEqual(["incomplete", "pass", "fail"]);
    expect(at(undefined).check("heating-temperature", "room")).toMatchObject({
      missing: [`${OPTIONS}/heating/${of}Limit`],
      reason: { values: { clauses } },
    });
    expect(at(90).assumptionCodes).toContain("stated-limit");
  });

  test("the table's own limit fails without a stated one, and no stated one raises it", () => {
    const hot = { category: "explosive-dust", supplyTemperature: 111 };
    for (const supplyLimit of [undefined, 150])
      expect(temperature({ ...hot, supplyLimit })).toMatchObject({ status: "fail", limit: 110 });
  });

  test.each([
    ["an electric floor", { system: "electric" }, { room: { emitter: "underfloor" } }],
    ["a heated wall beside radiators", {}, { elements: [wall({ area: 50, heatedSurface: true })] }],
  ])("%s has the limit of built-in elements", (_, heating, more) => {
    const status = (surfaceLimit) =>
      run(heated({ ...heating, surfaceTemperature: 30, surfaceLimit }, {}, more)).check("heated-surface", "room").status;
    expect([undefined, 30, 26].map(status)).toEqual(["not-checked", "pass", "fail"]);
  });

  test("a space's own emitter is never replaced by the building's", () => {
    expect(temperature({}, { room: { emitter: "heated-ceiling" } }).reason.values.clauses).toBe("3.16");
    for (const heating of [{ emitter: "embedded" }, { system: "air" }, { system: "stove" }])
      expect(run(heated(heating, {}, { room: { emitter: "radiators" } })).check("heating-system", "room")).toMatchObject({
        status: "not-checked",
        missing: [`${OPTIONS}/rooms`],
      });
  });
});

describe("appendix 12", () => {
  test("the building's temperatures serve rooms that name the water system themselves", () => {
    const result = run(heated({ system: undefined }, { rooms: [{ space: "room", system: "water" }] }));
    expect(result.value("waterFlow")).toBeCloseTo(55.625, 3); // 3.6 × 1200 × 1.04 × 1.04 / (4.2 × 20)
  });

  test("pipes that give more than the load count only up to it, with a warning", () => {
    const result = run(heated({}, { rooms: [{ space: "room", pipeHeat: 1500 }] }));
    expect(result.value("systemOutput")).toBe(1200);
    expect(result.warningCodes).toContain("pipes-exceed-load");
  });

  test("formulas (1), (3) and (4)", () => {
    const result = run(heated({ mainsLoss: 30 }, { rooms: [{ space: "room", pipeHeat: 200 }] }));
    expect(result.value("systemOutput")).toBeCloseTo(1311.6, 9); // 1000 × 1.04 × 1.04 + 30 + 200
    expect(result.value("extraLoss")).toBeCloseTo(5.337, 3); // 100 × (1000 × 0.04 + 30) / 1311.6
    expect(result.value("waterFlow")).toBeCloseTo(56.211, 3); // 3.6 × 1311.6 / (4.2 × 20)
    expect(result.verdict).toBe("pass");
  });

  const factors = (heating, more?) => run(heated(heating, {}, more)).figure("emitterOutput", "room").inputs;

  test.each([
    [100, 1.02],
    [120, 1.02],
    [150, 1.03],
    [210, 1.06],
    [240, 1.08],
    [270, 1.105],
    [300, 1.13],
  ])("β₁ at a step of %d W", (sizeStep, expected) => {
    expect(factors({ sizeStep }).β1).toBeCloseTo(expected, 12);
  });

  test("β₁ rises with the step, ends with its table, and halves its excess over 2.3 kW", () => {
    expect(SIZE_FACTORS).toEqual(SIZE_FACTORS.toSorted((a, b) => a - b));
    expect(faultsAt(heated({ sizeStep: 301 }))).toEqual(["…/heating/sizeStep"]);
    expect([2300, 2310].map((load) => factors({}, { elements: [wall({ area: load / 24 })] }).β1)).toEqual([1.04, 1.02]);
  });

  test.each([
    ["cast-iron-radiator", 1.02, 1.07],
    ["steel-panel-radiator", 1.04, 1.1],
    ["cased-convector", 1.02, 1.05],
    ["bare-convector", 1.03, 1.07],
  ])("β₂ of a %s", (emitter, atWall, atGlazing) => {
    expect(["outer-wall", "glazing", "inner-wall"].map((placement) => factors({ emitter, placement }).β2)).toEqual([
      atWall,
      atGlazing,
      1,
    ]);
  });

  test("underfloor heating has neither factor, and an emitter outside table 2 needs its own", () => {
    expect(factors({}, { room: { emitter: "underfloor" } })).toMatchObject({ β1: 1, β2: 1 });
    expect(factors({ emitter: "panel", placementFactor: 1.06 }).β2).toBe(1.06);
    expect(run(heated({ emitter: "panel" })).check("extra-loss").missing).toEqual([`${OPTIONS}/heating/placementFactor`]);
  });

  test("the 7 % limit, and its remedies", () => {
    // (48 + Q₂) / (1297.92 + Q₂) = 0.07 at Q₂ = 46.08.
    expect([46, 46.2].map((mainsLoss) => run(heated({ mainsLoss })).check("extra-loss").status)).toEqual(["pass", "fail"]);
    expect(remedied(heated({ mainsLoss: 100 }), "extra-loss")).toEqual(["…/heating/mainsLoss", 40, "pass"]);
    expect(remedied(heated({ placement: "glazing" }), "extra-loss")).toEqual(["…/heating/placement", "outer-wall", "pass"]);
  });

  test.each(["sizeStep", "placement", "mainsLoss", "returnTemperature"])("without %s the verdict is incomplete", (field) => {
    const result = run(heated({ [field]: undefined }));
    expect(result.verdict).toBe("incomplete");
    expect(result.check("water-flow").missing).toEqual([`${OPTIONS}/heating/${field}`]);
  });

  test("a branch has its own output and drop", () => {
    const branch = { id: "riser", spaces: ["room"], temperatureDrop: 10, mainsLoss: 2.08 };
    expect(run(heated({}, { branches: [branch] })).value("waterFlow", "riser")).toBeCloseTo(111.429, 3); // 3.6 × 1300 / 42
    expect(faultsAt(heated({}, { branches: [{ ...branch, spaces: ["room", "room"] }] }))).toEqual(["…/branches/0/spaces/1"]);
    expect(faultsAt(heated({}, { branches: [{ ...branch, id: "wall" }] }))).toEqual(["…/branches/0/id"]);
    expect(faultsAt(heated({ returnTemperature: 90 }))).toEqual(["…/heating/returnTemperature"]);
  });
});

describe("appendix 14", () => {
  const piped = (pipe) => heated({}, { pipes: [{ id: "pipe", noiseLevel: 30, localResistance: 20, valves: "globe", ...pipe }] });
  const check = (pipe) => run(piped(pipe)).check("water-velocity", "pipe");

  test("the velocity comes from the flow and the bore", () => {
    // ρ(90 °C) = 965.74; 1000 / (3600 × 965.74 × π × 0.01²) = 0.9156
    expect(check({ flow: 1000, bore: 20 }).actual).toBeCloseTo(0.9156, 4);
    // The system's 3.6 × 1297.92 / 84 = 55.625 kg/h.
    expect(check({ bore: 20 }).actual).toBeCloseTo(0.05093, 5);
  });

  test.each([
    [25, 0, "globe", 1.5],
    [25, 10, "cocks", 1.1],
    [25, 30, "globe", 0.4],
    [30, 12.5, "globe", 1.1],
    [34, 20, "cocks", 1],
    [35, 20, "globe", 0.95],
    [60, 30, "cocks", 1.3],
    [24, 10, "cocks", undefined],
    [40, 31, "cocks", undefined],
  ])("at %d dB and ζ = %d with %s the limit is %s", (noiseLevel, localResistance, valves, expected) => {
    const { limit, status } = check({ velocity: 0.1, noiseLevel, localResistance, valves });
    expect([limit && Number(limit.toFixed(9)), status]).toEqual([expected, expected ? "pass" : "not-checked"]);
  });

  test("the table falls with resistance and rises with noise", () => {
    VELOCITIES.forEach((row, index) => {
      for (const valves of ["cocks", "globe"]) {
        expect(row[valves]).toEqual(row[valves].toSorted((a, b) => b - a));
        expect(
          row[valves].every(
            (limit, column) => limit >= (VELOCITIES[index - 1]?.[valves][column] ?? 0) && limit <= row.cocks[column]!,
          ),
        ).toBe(true);
      }
    });
  });

  test("the limit's two sides, the remedy and missing data", () => {
    expect([0.8, 0.801].map((velocity) => check({ velocity }).status)).toEqual(["pass", "fail"]);
    // 20 × √(0.9156 / 0.8) = 21.4 mm
    expect(remedied(piped({ flow: 1000, bore: 20 }), "water-velocity", "pipe")).toEqual(["…/pipes/0/bore", 22, "pass"]);
    expect(check({ valves: undefined }).missing).toEqual([`${OPTIONS}/pipes/0/bore`, `${OPTIONS}/pipes/0/valves`]);
    expect(faultsAt(piped({ branch: "none", bore: 20 }))).toEqual(["…/pipes/0/branch"]);
  });
});
