import { describe, expect, test } from "vitest";
import { DUCT_SIZES } from "../../shared/standards/snip-2.04.05/tables/ducts.ts";
import { faultsAt, OPTIONS, remedied, run } from "./projects.ts";

/** A workshop of 200 m² and 800 m³, with 500 m³/h of local extract. */
const workshop = ({ room, ventilation, ...options }: any = {}) => ({
  building: { use: "industrial" },
  elements: [],
  room: { use: "workshop", floorArea: 200, height: 4, supplyAir: 5000, ...room },
  options: { ventilation: [{ space: "room", localExtract: 500, people: 10, naturalAiring: true, ...ventilation }], ...options },
});
const HEAT = { surplus: 10_000, zone: 25, exhaust: 28, supply: 20 };
const season = (more, period = "warm") => ({ id: period, space: "room", period, ...more });

describe("appendix 17", () => {
  test("formulas (1), (3) and (4), of which the greatest counts", () => {
    const moisture = { surplus: 6000, zone: 11, exhaust: 12, supply: 9 };
    const totalHeat = { surplus: 15_000, zone: 53, exhaust: 58, supply: 48 };
    const result = run(workshop({ surpluses: [season({ sensibleHeat: HEAT, moisture, totalHeat })] }));
    expect(result.value("airForSensibleHeat", "warm")).toBeCloseTo(3937.5, 9); // 500 + (36000 − 1.2 × 500 × 5) / (1.2 × 8)
    expect(result.value("airForMoisture", "warm")).toBeCloseTo(1833.333, 3); // 500 + (6000 − 1.2 × 500 × 2) / (1.2 × 3)
    expect(result.value("airForTotalHeat", "warm")).toBeCloseTo(4750, 9); // 500 + (54000 − 1.2 × 500 × 5) / (1.2 × 10)
    expect(result.value("requiredSupplyAir", "room")).toBeCloseTo(4750, 9);
  });

  test("a moist room passes only with its coldest surface above the cold season's dew point", () => {
    const moisture = { surplus: 600, zone: 11, exhaust: 12, supply: 9 };
    const moist = (coldestSurface) =>
      run(
        workshop({
          surpluses: [
            season({ moisture }),
            season({ moisture }, "transitional"),
            season({ moisture: { ...moisture, coldestSurface } }, "cold"),
          ],
        }),
      );
    // e = 101325 × 11 / 633 = 1760.8 Pa, which the steam tables have between 15 °C (1705.6) and 16 °C (1818.7).
    expect(moist(moist(10).check("condensation", "room").remedy.value).verdict).toBe("pass");
    expect(moist(16).value("dewPoint", "room")).toBeCloseTo(15.5, 1);
    expect([undefined, 15.6, 15.4].map((surface) => moist(surface).verdict)).toEqual(["incomplete", "pass", "fail"]);
    expect(faultsAt(workshop({ surpluses: [season({ moisture: { ...moisture, coldestSurface: 20 } })] }))).toEqual([
      "…/surpluses/0/moisture/coldestSurface",
    ]);
  });

  test("the supply never falls below the local extract", () => {
    expect(
      run(workshop({ surpluses: [season({ sensibleHeat: { ...HEAT, surplus: 100 } })] })).value("airForSensibleHeat", "warm"),
    ).toBe(500);
  });

  test("it passes only with all three seasons, but fails with one", () => {
    const status = (periods, supplyAir) =>
      run(workshop({ room: { supplyAir }, surpluses: periods.map((period) => season({ sensibleHeat: HEAT }, period)) })).check(
        "supply-air",
        "room",
      ).status;
    const all = ["warm", "transitional", "cold"];
    expect([status(all, 3937.5), status(all, 3937), status(all, undefined)]).toEqual(["pass", "fail", "not-checked"]);
    expect([status(["warm"], 5000), status(["warm"], 3000)]).toEqual(["not-checked", "fail"]);
  });

  test("formula (2), summed over substances that act together, and clause 3", () => {
    const gas = { id: "a", space: "room", emission: 50_000, limit: 20, exhaust: 26, supply: 2 };
    const other = { id: "b", space: "room", emission: 10_000, limit: 10 };
    const required = (...pollutants) => run(workshop({ pollutants })).value("requiredSupplyAir", "room");
    // a: 500 + (50000 − 500 × 18) / 24 = 2208.33. b: 10000 / 10 = 1000.
    expect(required(gas, other)).toBeCloseTo(2208.333, 3);
    expect(required({ ...gas, additiveGroup: "x" }, { ...other, additiveGroup: "x" })).toBeCloseTo(3208.333, 3);
    expect(required({ id: "c", space: "room", emission: 9e6, flammableLimit: 30_000 })).toBeCloseTo(3000, 9); // 9e6 / 3000
  });

  test("formulas (5), (6) and (7), with a high room counted to 6 m", () => {
    const result = run(workshop({ room: { minAirChanges: 2 }, ventilation: { perArea: 9, perPerson: 60 } }));
    expect(["airForChanges", "airForArea", "airForPeople", "requiredSupplyAir"].map((id) => result.value(id, "room"))).toEqual([
      1600, 1800, 600, 1800,
    ]);
    const high = run(workshop({ room: { minAirChanges: 2, height: 9 } }));
    expect(high.value("airForChanges", "room")).toBe(2400);
    expect(high.warningCodes).toContain("unverified-value");
  });

  test("formula (8)", () => {
    const heating = { system: "air", supplyTemperature: 44 };
    expect(run({ options: { heating } }).value("heatingAir", "room")).toBeCloseTo(30, 9); // 3.6 × 240 / (1.2 × 24)
    expect(run({ options: { heating: { system: "air" } } }).verdict).toBe("incomplete");
    expect(faultsAt({ options: { heating: { ...heating, supplyTemperature: 20 } } })).toEqual(["…/heating/supplyTemperature"]);
  });

  test("formula (9), which the remedy allows for", () => {
    const changes = workshop({ ventilation: { minutesPerHour: 20, perArea: 9 } });
    expect(run(changes).value("meanSupplyAir", "room")).toBeCloseTo(1666.667, 3); // 5000 × 20 / 60
    expect(remedied(changes, "supply-air", "room")).toEqual(["/spaces/0/supplyAir", 5400, "pass"]);
  });

  test.each([
    [10, {}, 20.8],
    [11, { cooling: 4 }, 16.8],
    [12, { humidifying: 2 }, 18.8],
    [13, { cooling: 4, humidifying: 2 }, 14.8],
    [14, { heating: 3 }, 23.8],
  ])("formula (%d), from 20 °C with a fan of 800 Pa", (number, steps, expected) => {
    const treatment = { outdoorTemperature: 20, fanPressure: 800, ...steps };
    const result = run(workshop({ surpluses: [season({ treatment, sensibleHeat: { ...HEAT, supply: undefined } })] }));
    expect(result.figure("supplyTemperature", "warm")).toMatchObject({
      clause: `17.6 (${number})`,
      value: expect.closeTo(expected, 9),
    });
    expect(result.figure("airForSensibleHeat", "warm").inputs.tin).toBeCloseTo(expected, 9);
  });

  test.each([
    [{ surpluses: [season({ sensibleHeat: { ...HEAT, exhaust: 20 } })] }, "…/surpluses/0/sensibleHeat/exhaust"],
    [{ surpluses: [season({ sensibleHeat: { ...HEAT, supply: undefined } })] }, "…/surpluses/0/sensibleHeat/supply"],
    [{ surpluses: [season({})] }, "…/surpluses/0"],
    [{ surpluses: [season({ sensibleHeat: HEAT }), season({ id: "again", sensibleHeat: HEAT })] }, "…/surpluses/1/period"],
    [{ pollutants: [{ id: "a", space: "room", emission: 1 }] }, "…/pollutants/0/limit"],
    [{ pollutants: [{ id: "a", space: "room", emission: 1, limit: 5, supply: 5 }] }, "…/pollutants/0/limit"],
    [
      { ventilation: { outdoorAir: 900 }, pollutants: [{ id: "a", space: "room", emission: 1, limit: 5 }] },
      "…/pollutants/0/supply",
    ],
    [{ ventilation: { outdoorAir: 6000 } }, "…/ventilation/0/outdoorAir"],
    [{ ventilation: { perPerson: 60, people: undefined } }, "…/ventilation/0/people"],
  ])("bad input %# is refused at its field", (changes, pointer) => {
    expect(faultsAt(workshop(changes))).toEqual([pointer]);
  });
});

describe("appendix 19", () => {
  const closed = { naturalAiring: false };

  test.each([
    ["20 m³ a person", { people: 40 }, {}, 800],
    ["under 20 m³ a person", { people: 41 }, {}, 1230],
    ["no airing", { ...closed, people: 20 }, {}, 1200],
    ["no airing, one air change", closed, {}, 800],
    ["recirculation at 10 changes", { ...closed, outdoorAir: 900 }, { supplyAir: 8000 }, 800],
    ["recirculation, 60 and 20 %", { ...closed, people: 20, outdoorAir: 900 }, {}, 1200],
    ["recirculation, 90 and 15 %", { ...closed, outdoorAir: 900 }, {}, 900],
    ["recirculation, 120 and 10 %", { ...closed, people: 4, outdoorAir: 900 }, {}, 500],
    ["an office with no airing", closed, { use: "office" }, 600],
    ["a short stay", { ...closed, shortStay: true }, { use: "meeting" }, 200],
    ["an aired office, by its own code", { perPerson: 40 }, { use: "office" }, 400],
    ["a living room", {}, { use: "living" }, 600],
  ])("%s", (_, ventilation, room, expected) => {
    expect(run(workshop({ ventilation, room })).value("leastOutdoorAir", "room")).toBeCloseTo(expected, 9);
  });

  test("a room that no list names is held to its norm too, once any room is", () => {
    const beside = (other, building = "house") =>
      run({
        ...workshop({ room: { use: "living" } }),
        building: { use: building },
        spaces: [{ id: "other", floorArea: 10, height: 3, ...other }],
      });
    expect([undefined, 30, 29].map((supplyAir) => beside({ use: "bedroom", supplyAir }).verdict)).toEqual([
      "incomplete",
      "pass",
      "fail",
    ]);
    expect(["office", "stairs"].map((use) => beside({ use }, "office").verdict)).toEqual(["incomplete", "pass"]);
    // 2 × 30 m³
    expect([60, 59].map((supplyAir) => beside({ use: "storage", minAirChanges: 2, supplyAir }).verdict)).toEqual([
      "pass",
      "fail",
    ]);
    expect(run({ room: { use: "bedroom" } }).check("outdoor-air", "room")).toBeUndefined();
  });

  test("the limit's two sides, the remedy and missing data", () => {
    const check = (ventilation, room?) => run(workshop({ ventilation, room })).check("outdoor-air", "room");
    expect([200, 199].map((outdoorAir) => check({ outdoorAir }).status)).toEqual(["pass", "fail"]);
    expect(remedied(workshop({ ventilation: { outdoorAir: 100 } }), "outdoor-air", "room")).toEqual([
      "…/ventilation/0/outdoorAir",
      200,
      "pass",
    ]);
    expect(check({ naturalAiring: undefined }).missing).toEqual([`${OPTIONS}/ventilation/0/naturalAiring`]);
    expect(check({}, { use: "office" }).missing).toEqual([`${OPTIONS}/ventilation/0/perPerson`]);
  });
});

describe("appendix 21", () => {
  const ducted = (duct) => ({ elements: [], options: { ducts: [{ id: "duct", gauge: 0.5, ...duct }] } });
  const check = (id, duct) => run(ducted(duct)).check(`duct-${id}`, "duct");

  test("the series rises in steps of at most 15 %", () => {
    expect(DUCT_SIZES).toHaveLength(48);
    expect(DUCT_SIZES.slice(1).every((size, index) => size > DUCT_SIZES[index]! && size <= 1.15 * DUCT_SIZES[index]!)).toBe(true);
  });

  test("an odd size takes the next one up, and a flat duct a taller side", () => {
    expect(check("diameter", { diameter: 160 }).status).toBe("pass");
    expect(remedied(ducted({ diameter: 150 }), "duct-diameter", "duct")).toEqual(["…/ducts/0/diameter", 160, "pass"]);
    expect(remedied(ducted({ width: 300, height: 200 }), "duct-width", "duct")).toEqual(["…/ducts/0/width", 315, "pass"]);
    expect(check("aspect", { width: 630, height: 100 }).status).toBe("pass");
    expect(remedied(ducted({ width: 710, height: 112 }), "duct-aspect", "duct")).toEqual(["…/ducts/0/height", 125, "pass"]);
  });

  test.each([
    ...[
      [200, 0.5],
      [250, 0.6],
      [450, 0.6],
      [500, 0.7],
      [800, 0.7],
      [900, 1],
      [1250, 1],
      [1400, 1.2],
      [1600, 1.2],
      [1800, 1.4],
      [2000, 1.4],
    ].map(([diameter, gauge]) => [{ diameter }, gauge]),
    ...[
      [250, 0.5],
      [315, 0.7],
      [1000, 0.7],
      [1250, 0.9],
      [2000, 0.9],
    ].map(([height, gauge]) => [{ width: 200, height }, gauge]),
  ] as any)("%o has steel of at most %d mm", (duct: any, limit: any) => {
    expect([limit, limit + 0.01].map((gauge) => check("thickness", { ...duct, gauge }).status)).toEqual(["pass", "fail"]);
  });

  test.each([
    [{ diameter: 224 }, "pass"],
    [{ diameter: 224, gauge: 0.6 }, "not-checked"],
    [{ diameter: 224, gauge: 0.7 }, "fail"],
    [{ diameter: 2240 }, "not-checked"],
    [{ width: 2000, height: 2000 }, "not-checked"],
    [{ diameter: 200, harsh: true }, "not-checked"],
    [{ diameter: 200, gauge: undefined }, "not-checked"],
    [{ diameter: 200, gauge: 2, welded: true }, "not-applicable"],
  ])("the steel of %o: %s", (duct, status) => {
    expect(check("thickness", duct).status).toBe(status);
  });

  test("thinner steel gets a warning, and half a shape is refused", () => {
    expect(run(ducted({ diameter: 1000 })).warningCodes).toContain("thin-duct");
    expect(faultsAt(ducted({ width: 200 }))).toEqual(["…/ducts/0/height"]);
    expect(faultsAt(ducted({ width: 200, diameter: 200 }))).toEqual(["…/ducts/0/diameter"]);
  });
});
