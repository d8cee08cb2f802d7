import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { month, project, SLOPE, winter } from "./metered.ts";

const slopeOf = (readings, options?) => assessed(project(readings, options)).value("lossCoefficient");
const messages = (readings, options?) =>
  assessed(project(readings, options))
    .warnings.map(({ message }) => message)
    .join("\n");
const FIRSTS = ["2022-11-01", "2022-12-01", "2023-01-01", "2023-02-01", "2023-03-01", "2023-04-01"];
const LASTS = ["2022-11-30", "2022-12-31", "2023-01-31", "2023-02-28", "2023-03-31"];
const dated = (datesOf) => winter().map((reading, index) => ({ ...reading, month: undefined, ...datesOf(index) }));
const asRegister = (readings, register = 500) =>
  readings.map(({ heat, ...reading }) => ({ ...reading, register: (register += heat) }));

describe("the same winter, however it is written", () => {
  const readDates = () => dated((i) => ({ from: FIRSTS[i], to: FIRSTS[i + 1] }));
  test.each([
    ["months in any order", winter().reverse()],
    ["first and last days", dated((i) => ({ from: FIRSTS[i], to: LASTS[i] }))],
    ["read dates", readDates()],
    ["both habits", dated((i) => ({ from: FIRSTS[i], to: i === 1 ? FIRSTS[2] : LASTS[i] }))],
    ["a register by month", [{ month: "2022-10", register: 500 }, ...asRegister(winter())]],
    ["a register opened on the eve", [{ to: "2022-10-31", register: 500 }, ...asRegister(winter())]],
    ["a register by read dates", [{ to: FIRSTS[0], register: 500 }, ...asRegister(readDates())]],
    ["a register by end dates alone", [{ to: FIRSTS[0], register: 500 }, ...asRegister(dated((i) => ({ to: FIRSTS[i + 1] })))]],
    [
      "a replaced meter",
      [
        { to: FIRSTS[0], register: 500 },
        ...asRegister(winter().slice(0, 2)),
        { to: FIRSTS[2], register: 0, newMeter: true },
        ...asRegister(winter().slice(2), 0),
      ],
    ],
  ])("%s", (_, readings) => expect(slopeOf(readings)).toBeCloseTo(SLOPE, 10));

  test.each([
    ["kWh", 1],
    ["MWh", 1e-3],
    ["GJ", 0.0036],
    ["Gcal", 3.6e6 / 4.1868e9],
  ])("in %s", (unit, perKwh) => {
    expect(slopeOf(winter().map((reading) => ({ ...reading, unit, heat: reading.heat * perKwh })))).toBeCloseTo(SLOPE, 10);
  });
});

test("an interval belongs to the month of its middle", () => {
  const days = ["2022-09-25", "2022-10-25", "2022-11-24", "2022-12-27", "2023-01-25", "2023-02-25", "2023-03-25", "2023-04-25"];
  const readings = days.slice(1).map((to, i) => ({ from: days[i], to, heat: 9000 + 2000 * i, outdoorTemperature: 8 - 2 * i }));
  const { details } = assessed(project(readings));
  expect(details.points.map(({ days }) => days)).toEqual([30, 33, 29, 31, 28]);
  expect(details.unused).toBe(2);
});

test.each([
  ["a duplicate", [...winter(), month("2022-12", 0, 17)], "/5/month", "2022-12 is given twice"],
  ["an overlap", [...winter(), { from: "2023-03-20", to: "2023-04-10", heat: 1 }], "/5/from", "overlaps 2023-03"],
  ["an interval inside another", [...winter(), { from: "2023-01-10", to: "2023-01-20", heat: 1 }], "/2/month", "overlaps"],
  [
    "one read date twice",
    [
      { to: "2023-01-01", register: 1 },
      { to: "2023-01-01", register: 2 },
    ],
    "/1/to",
    "given twice",
  ],
  [
    "a register that runs backwards",
    [
      { month: "2022-11", register: 9 },
      { month: "2023-01", register: 8 },
    ],
    "/1/register",
    "backwards",
  ],
  ["a thirteenth month", [{ month: "2022-13", heat: 1 }], "/0/month", "is no month"],
  ["a 30 February", [{ from: "2023-02-01", to: "2023-02-30", heat: 1 }], "/0/to", "is no date"],
  ["an end before the start", [{ from: "2023-02-01", to: "2023-01-30", heat: 1 }], "/0/to", "before"],
  ["no end", [{ from: "2023-02-01", heat: 1 }], "/0/to", "needs a month"],
  ["a month with dates", [{ month: "2023-02", to: "2023-02-28", heat: 1 }], "/0/month", "either"],
  [
    "no unit among Gcal",
    [
      { month: "2023-01", heat: 1, unit: "Gcal" },
      { month: "2023-02", heat: 1 },
    ],
    "/1/unit",
    "Gcal",
  ],
])("%s is an error", (_, readings, pointer, detail) => {
  expect(faultsOf(project(readings))).toMatchObject([
    { pointer: `/meterReadings${pointer}`, detail: expect.stringContaining(detail) },
  ]);
});

describe("warnings name the month", () => {
  const changed = (change) => winter().map((reading, index) => (index === 1 ? { ...reading, ...change } : reading));
  test("a gap in winter, but not the summer between two winters", () => {
    expect(messages(winter().toSpliced(1, 1))).toContain("missing for all or part of 2022-12");
    expect(messages([...winter(), month("2023-11", 3, 12), month("2023-12", -1, 17)])).not.toContain("missing");
  });
  test("a register's rise across a gap is not put into one month", () => {
    const readings = [{ month: "2022-10", register: 500 }, ...asRegister(winter())].toSpliced(2, 1);
    expect(messages(readings)).toContain("2023-01 is left out, as the register at its start");
  });
  test.each([
    [{ outdoorTemperature: undefined }, "no outdoor temperature"],
    [{ heat: undefined }, "no heat reading"],
    [{ excluded: true }, "applicant's request"],
  ])("%o", (change, cause) => {
    expect(messages(changed(change))).toMatch(new RegExp(`2022-12 is left out.*${cause}`));
    // December lies at the mean temperature, so the slope is the same without it.
    expect(slopeOf(changed(change))).toBeCloseTo(SLOPE, 10);
  });
  test("an outlier, which stays in the fit", () => {
    const found = assessed(project(changed({ heat: 8 * 24 * 31 })));
    expect(found.warnings.filter(({ code }) => code === "outlier")).toMatchObject([
      { pointer: "/meterReadings/1", values: { period: "2022-12" } },
    ]);
    expect(found.details.points).toHaveLength(5);
    expect(messages(winter())).not.toContain("lies far");
  });
  test("an amount that its register contradicts", () => {
    const readings = winter().map((reading, index) => ({ ...reading, register: [0, 5][index] }));
    expect(messages(readings)).toContain("2022-12: the heat is given as 12648, but the register rose by 5");
  });
  test("a season's only month", () => expect(messages([...winter(), month("2023-11", 3, 12)])).toContain("2023-11 is left out"));
});

test("any readings give a refusal or finite figures, and never a pass without a fit", () => {
  const day = fc
    .date({ min: new Date("2022-10-01"), max: new Date("2023-05-01"), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 10));
  const amounts = { heat: fc.nat(30_000), register: fc.nat(30_000), outdoorTemperature: fc.integer({ min: -20, max: 10 }) };
  const period = fc.oneof(
    day.map((date) => ({ month: date.slice(0, 7) })),
    fc.record({ from: day, to: day }, { requiredKeys: ["to"] }),
  );
  const reading = fc.tuple(period, fc.record(amounts, { requiredKeys: [] })).map(([when, what]) => ({ ...when, ...what }));
  fc.assert(
    fc.property(fc.array(reading, { maxLength: 7 }), (readings) => {
      const faults = faultsOf(project(readings));
      for (const { pointer } of faults) expect(pointer).toMatch(/^\/meterReadings/);
      if (faults.length > 0) return;
      const found = assessed(project(readings));
      expect(found.verdict !== "pass" || found.value("correlation") > 0.75).toBe(true);
    }),
  );
});
