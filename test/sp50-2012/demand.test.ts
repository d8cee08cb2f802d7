import { describe, expect, test } from "vitest";
import { faultsOf } from "../support/projects.ts";
import { declare, DEGREE_DAYS, flats, office, run } from "./building.ts";

const OPTIONS = "/standards/sp50-2012";
/** 353 / (273 − 5.2), kg/m³, and 0.85 × 15,120 m³. */
const [DENSITY, AIR] = [1.3181479, 12_852];

describe("a dwelling", () => {
  // The envelope conducts 2480/4 + 640/0.62 + 8/0.95 + 600/5 + (15/25.2)·600/3 = 1899.7267 W/K.
  const declared = (change = (_project, _options) => {}) =>
    run(
      flats((project, options, item) => {
        for (const [id, value] of Object.entries({ wall: 4, roof: 5, floor: 3 })) declare(item("constructions", id), value);
        change(project, options);
      }),
    );

  test("(25) to (35), step by step", () => {
    const { value } = declared();
    const expected = {
      areaPerResident: 18.695652, // 4300 / 230
      supplyAir: 7500, // 3 × 2500
      infiltration: 248.625, // 0.45 × 0.85 × 1300 / 2
      airDensity: DENSITY,
      airChanges: 0.5982428, // (7500 + 248.625/1.3181479) / 12,852
      ventilationCharacteristic: 0.1876803, // 0.28 × 0.5982428 × 0.85 × 1.3181479
      internalGainCharacteristic: 0.1115415, // 17 × 2500 / (15,120 × 25.2)
      solarGains: 50_112, // 0.8 × 0.48 × (270·110 + 40·170 + 290·300 + 40·175)
      solarCharacteristic: 0.0270554, // 11.6 × 180,403.2 MJ / (15,120 × 5115.6)
      inertiaFactor: 0.80289, // 0.7 + 0.000025 × 4115.6
      demandCharacteristic: 0.2111391, // (0.1256433 + 0.1876803 − 0.1385969 × 0.80289 × 0.95) × 0.9 × 1.13
      deviation: -33.81219, // (0.2111391 − 0.319) / 0.319
      seasonDemandMegajoules: 1_411_012, // 0.0864 × 0.2111391 × 5115.6 × 15,120
      seasonDemand: 391_947.8, // / 3.6
      seasonLoss: 581_637.9, // 0.024 × 5115.6 × 15,120 × 0.3133236
    };
    for (const [id, figure] of Object.entries(expected)) expect(value(id) / figure, id).toBeCloseTo(1, 5);
  });

  test.each([
    [216, 7500, 17], // 19.9 m² each: 3 × 2500
    [215, 6450, 17], // 20 m² each: 30 × 215 exceeds 0.35 × 2.6 × 2500 = 2275
    [172, 5160, 15.6], // 25 m²: 17 − 7 × 5/25
    [50, 2275, 10], // 86 m²
  ])("with %d residents it takes %d m³/h and %d W/m²", (occupants, air, gains) => {
    const { value } = run(flats((project) => (project.building.occupants = occupants)));
    expect(value("supplyAir")).toBeCloseTo(air, 9);
    expect(value("specificInternalGains")).toBeCloseTo(gains, 9);
  });

  test.each([
    [3, 0.3],
    [4, 0.45],
    [9, 0.45],
    [10, 0.6],
  ])("stairs of %d storeys leak %d·βv·V unless they have no balconies", (storeys, rate) => {
    const result = run(flats((project, options) => ((project.building.storeys = storeys), delete options.stairBalconies)));
    expect(result.value("infiltration")).toBeCloseTo(rate * 0.85 * 1300, 9);
    expect(result.assumptionCodes).toContain("assumed-stair-balconies");
  });

  test("(32)", () => {
    const stairOpenings = { windowArea: 60, doorArea: 8 };
    const { value } = run(flats((_, options) => (delete options.stairVolume, (options.stairOpenings = stairOpenings))));
    // γ(−5.2) = 12.931292: 0.28 × 28.5 × (12.931292 − 11.819113) + 0.03 × 12.931292 × 5.4² = 20.18748 Pa. The design Δp is 50.58709 Pa.
    expect(value("seasonPressureDifference")).toBeCloseTo(20.18748, 4);
    expect(value("infiltration")).toBeCloseTo(
      60 * 5 * (20.18748 / 50.58709) ** (2 / 3) + ((8 * 7) / 50.58709) * Math.sqrt(2.018748),
      3,
    );
    expect(faultsOf(flats((_, options) => (options.stairOpenings = stairOpenings)))[0].pointer).toBe(`${OPTIONS}/stairVolume`);
  });

  test("the stairs' volume may come from the spaces, and a house has none", () => {
    const without = (change) => run(flats((project, options) => (delete options.stairVolume, change(project))));
    expect(without((project) => project.spaces.push({ id: "s", use: "stairs", volume: 1000 })).value("infiltration")).toBeCloseTo(
      191.25,
      9,
    );
    expect(without((project) => (project.building.use = "house")).value("infiltration")).toBe(0);
    expect(without(() => {}).check("specific-demand").missing).toEqual([`${OPTIONS}/stairVolume`]);
  });

  test.each([
    [{}, "tower", 1.11],
    [{}, undefined, 1.13],
    [{ heatedBasement: true }, "tower", 1.07],
    [{ heatedAttic: true }, "sectional", 1.07],
    [{ heatedAttic: true, heatedBasement: true }, "sectional", 1.05],
    [{ flatBoilers: true }, "sectional", 1.05],
  ])("β_h with %o in a %s building is %d", (more, form, factor) => {
    const { value } = declared((project, options) => ((project.building.form = form), Object.assign(options, more)));
    expect(value("demandCharacteristic")).toBeCloseTo((0.2111391 / 1.13) * factor, 6);
  });

  test("ξ needs metering in each flat, and an unstated control is the worst", () => {
    const { value, assumptions } = declared(
      (project, options) => (delete options.flatMetering, delete project.building.heatingControl),
    );
    expect(value("demandCharacteristic")).toBeCloseTo((0.3133236 - 0.1385969 * 0.80289 * 0.5) * 1.13, 6);
    expect(assumptions.map(({ pointer }) => pointer)).toEqual(
      expect.arrayContaining([`${OPTIONS}/flatMetering`, "/building/heatingControl"]),
    );
  });

  test("a skylight takes the horizontal sun", () => {
    const result = run(
      flats((project) => {
        project.elements.push({ id: "lantern", kind: "skylight", construction: "window", area: 10, adjacent: "outside" });
        project.climate.heatingSeason.solar.horizontal = 400;
      }),
    );
    expect(result.value("solarGains")).toBeCloseTo(50_112 + 0.384 * 4000, 6);
  });

  test.each([
    ["/building/occupants", (building) => (building.occupants = 0)],
    ["/building/flatArea", (building) => (building.flatArea = 5500)],
    ["/building/livingArea", (building) => (building.flatArea = 2400)],
  ])("a contradiction at %s is refused", (pointer, change) => {
    expect(faultsOf(flats((project) => change(project.building))).map((fault) => fault.pointer)).toEqual([pointer]);
  });
});

describe("a public building", () => {
  const ventilated = (mechanicalVentilation) =>
    run(office((_, options) => (options.mechanicalVentilation = mechanicalVentilation)));
  // 4 × 3600 m³/h for 60 hours; 0.15 × 12,852 kg/h of infiltration.
  const [SUPPLY, LEAK] = [(14_400 * 60) / 168, 1927.8 / DENSITY];

  test("(33) counts people, lights and equipment over the working hours", () => {
    const { value } = run(office());
    const gains = (((90 * 300 + 36_000) / 3600 + 10) * 50) / 168;
    expect(value("specificInternalGains")).toBeCloseTo(8.184524, 6);
    expect(value("internalGainCharacteristic")).toBeCloseTo((gains * 3600) / (15_120 * 25.2), 12);
  });

  test("(31): balanced ventilation leaks all week, pressurised only while it stands", () => {
    expect(ventilated({ hours: 60 }).value("airChanges")).toBeCloseTo((SUPPLY + LEAK) / AIR, 7);
    expect(ventilated({ hours: 60, pressurised: true }).value("airChanges")).toBeCloseTo((SUPPLY + (LEAK * 108) / 168) / AIR, 7);
    expect(ventilated(undefined).value("airChanges")).toBeCloseTo((14_400 + LEAK) / AIR, 7);
    expect(ventilated({ hours: 40 }).warningCodes).toContain("unventilated-hours");
  });

  test.each([
    [2, 0.3],
    [2.01, 1],
    [undefined, 1],
  ])("(29): with n50 = %s, heat recovery of 0.7 leaves %d of the loss", (n50, share) => {
    const { value, warningCodes } = ventilated({ hours: 60, recoveryEfficiency: 0.7, n50 });
    expect(value("ventilationCharacteristic")).toBeCloseTo(0.28 * ((SUPPLY + LEAK) / AIR) * 0.85 * DENSITY * share, 7);
    expect(warningCodes.includes("recovery-not-counted")).toBe(share === 1);
  });

  test.each([
    ["shop", undefined, 5],
    ["shop", "office-or-store", 4],
    ["clinic", undefined, 5],
    ["school", undefined, 7],
    ["public", "leisure-or-catering", 10],
  ])("a %s (%s) takes %d m³/h per m²", (use, activity, rate) => {
    expect(
      run(office((project, options) => ((project.building.use = use), (options.activity = activity)))).value("supplyAir"),
    ).toBe(rate * 3600);
  });

  test.each([
    [3, 0.1],
    [4, 0.15],
    [10, 0.2],
  ])("with %d storeys it leaks %d·βv·V", (storeys, rate) => {
    expect(run(office((project) => (project.building.storeys = storeys))).value("infiltration")).toBeCloseTo(rate * AIR, 9);
  });

  test("a stated supply counts only above the standard's", () => {
    const supplied = (supplyAir) => run(office((_, options) => (options.supplyAir = supplyAir)));
    expect(supplied(20_000).value("supplyAir")).toBe(20_000);
    expect(supplied(5000).value("supplyAir")).toBe(14_400);
    expect(supplied(5000).warningCodes).toContain("supply-below-norm");
  });

  test("a use that implies no flow needs its activity, and metering by flat earns nothing", () => {
    expect(run(office((project) => (project.building.use = "hotel"))).check("specific-demand").missing).toEqual([
      `${OPTIONS}/activity`,
    ]);
    const metered = run(office((_, options) => (options.flatMetering = true)));
    expect(metered.value("meteringFactor")).toBe(0);
    expect(metered.warningCodes).toContain("option-not-used");
  });

  test("an industrial building has its demand, but no limit and no class", () => {
    const result = run(office((project, options) => ((project.building.use = "industrial"), (options.supplyAir = 14_400))));
    expect(result.value("seasonDemand")).toBe(run(office()).value("seasonDemand"));
    expect([result.check("specific-demand").status, result.energyClass]).toEqual(["not-applicable", undefined]);
  });
});

describe("loads and yearly use", () => {
  const withUse = (yearlyUse) =>
    run(flats((_, options) => ((options.yearlyUse = yearlyUse), (options.loads.ventilation = 27_000))));
  const { value } = withUse({ hotWater: 405_000, ventilation: 54_000, electricity: 216_000 });
  const heating = (0.0864 * value("demandCharacteristic") * DEGREE_DAYS * 15_120) / 5400;

  test("(23), (24) and the totals of tables 2 and 10", () => {
    expect(value("specificHeatingLoad")).toBeCloseTo(49.62963, 5);
    expect(value("specificVentilationLoad")).toBe(5);
    expect(value("totalLoad")).toBe(268_000 + 215_000 + 27_000 + 182_000);
    expect(value("dailyWater")).toBeCloseTo(57.5, 9);
  });

  test("(36) to (39)", () => {
    expect(value("specificHeating")).toBeCloseTo(heating, 9);
    expect(["specificHotWater", "specificVentilation", "specificElectricity"].map((id) => value(id))).toEqual([270, 36, 40]);
  });

  test("(40) to (42)", () => {
    expect(value("fuelEquivalent")).toBeCloseTo((heating + 306) * 0.03413 + 4.914, 9);
    expect(value("specificTotalHeat")).toBeCloseTo((heating + 306) * 0.2778, 9);
    expect(value("heatPerDegreeDay")).toBeCloseTo(((heating + 36) * 0.2778) / DEGREE_DAYS, 12);
  });

  test("ventilation is not counted twice, and a total with a term missing is left out", () => {
    const partial = withUse({ hotWater: 405_000 });
    expect(partial.value("specificTotalHeat")).toBeCloseTo((heating + 270) * 0.2778, 9);
    expect(partial.value("fuelEquivalent")).toBeUndefined();
    expect(partial.assumptionCodes).toContain("yearly-use-left-out");
  });
});
