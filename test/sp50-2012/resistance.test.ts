import { describe, expect, test } from "vitest";
import { assessed, faultsOf } from "../support/projects.ts";
import { declare, DEGREE_DAYS, flats, office, run, setDegreeDays } from "./building.ts";

const pointersOf = (project) => faultsOf(project).map(({ pointer }) => pointer);
const add = (project, element) => project.elements.push({ area: 10, adjacent: "outside", ...element });

describe("required resistance", () => {
  const withAllKinds = (project) => {
    add(project, { id: "lantern", kind: "skylight", construction: "window" });
    add(project, { id: "passage", kind: "floor", construction: "floor" });
    project.spaces.push({ id: "loft", use: "cold-attic", heated: false });
    add(project, { id: "loft-floor", kind: "ceiling", construction: "roof", adjacent: "loft" });
  };
  const COLUMNS = ["walls", "roof", "passage", "loft-floor", "windows-N", "lantern"];
  const requiredAt = (degreeDays, building) => {
    const result = run(
      flats((project) => {
        withAllKinds(project);
        setDegreeDays(project, degreeDays, degreeDays > 6000 ? 300 : 200);
        Object.assign(project.building, building);
      }),
    );
    return COLUMNS.map((id) => Number(result.value("requiredResistance", id).toFixed(9)));
  };

  test("(3) gives the degree-days", () => expect(run(flats()).value("degreeDays")).toBeCloseTo(DEGREE_DAYS, 9));

  test.each([
    [2000, 2.1, 3.2, 2.8, 0.3, 0.3],
    [4000, 2.8, 4.2, 3.7, 0.45, 0.35],
    [6000, 3.5, 5.2, 4.6, 0.6, 0.4],
    [7000, 3.85, 5.7, 5.05, 0.65, 0.425],
    [8000, 4.2, 6.2, 5.5, 0.7, 0.45],
    [10_000, 4.9, 7.2, 6.4, 0.75, 0.5],
    [12_000, 5.6, 8.2, 7.3, 0.8, 0.55],
  ])("(2) gives table 3's residential row at %d degree-days", (degreeDays, wall, roof, slab, window, skylight) => {
    expect(requiredAt(degreeDays, {})).toEqual([wall, roof, roof, slab, window, skylight]);
  });

  test("each use falls in its group", () => {
    // At 6000: 0.0003·6000 + 1.2 = 3, 0.0004·6000 + 1.6 = 4, 0.00035·6000 + 1.3 = 3.4, 0.00005·6000 + 0.2 = 0.5.
    const second = [3, 4, 4, 3.4, 0.5, 0.4];
    for (const use of ["office", "public", "shop", "service"]) expect(requiredAt(6000, { use })).toEqual(second);
    for (const use of ["house", "hotel", "school", "clinic", "preschool"]) expect(requiredAt(6000, { use })[0]).toBe(3.5);
    expect(requiredAt(6000, { use: "industrial", indoorHumidity: 60 })).toEqual([2.2, 3, 3, 2.2, 0.35, 0.3]);
    expect(requiredAt(6000, { use: "industrial", indoorHumidity: 61 })).toEqual(second);
    expect(requiredAt(6000, { use: "industrial" })).toEqual(second);
  });

  test("beyond table 3 its lines are carried on, with a warning", () => {
    const result = run(flats((project) => (setDegreeDays(project, 1400), delete project.spaces[0].seasonTemperature)));
    expect(result.value("requiredResistance", "windows-N")).toBeCloseTo(0.3 - (600 * 0.15) / 2000, 9);
    expect(result.warningCodes).toContain("beyond-table-3");
    expect(run(flats()).warningCodes).not.toContain("beyond-table-3");
  });

  test("(4) scales the requirement by the space beyond and by the room", () => {
    const result = run(
      flats((project) => {
        project.spaces.push({ id: "stairs", temperature: 16 });
        add(project, { id: "stair-wall", kind: "wall", construction: "wall", space: "stairs" });
      }),
    );
    // (20 − 5) / 25.2 × (0.00045·5115.6 + 1.9), and (16 + 5.2) / 25.2 × (0.00035·5115.6 + 1.4)
    expect(result.value("requiredResistance", "ground-floor")).toBeCloseTo(2.501202, 5);
    expect(result.value("requiredResistance", "stair-wall")).toBeCloseTo(2.684038, 5);
  });

  test("a space of unknown season temperature earns no relief", () => {
    const result = run(flats((project) => delete project.spaces[0].seasonTemperature));
    expect(result.value("requiredResistance", "ground-floor")).toBeCloseTo(4.20202, 5);
    expect(result.assumptionCodes).toContain("space-as-outside");
  });

  test("contradictory temperatures are refused", () => {
    expect(pointersOf(flats((project) => (project.spaces[0].seasonTemperature = 20)))).toEqual(["/spaces/0/seasonTemperature"]);
    const mild = flats(
      (project) => ((project.building.indoorTemperature = 8), (project.climate.heatingSeason.meanTemperature = 8)),
    );
    expect(pointersOf(mild)).toContain("/building/indoorTemperature");
    expect(pointersOf(flats((project) => delete project.climate.heatingSeason.days))).toEqual(["/climate/heatingSeason/days"]);
  });

  test("a low indoor temperature is queried", () => {
    expect(run(flats((project) => (project.building.indoorTemperature = 18))).warningCodes).toContain("low-indoor-temperature");
    expect(run(office((project) => (project.building.indoorTemperature = 18))).warningCodes).not.toContain(
      "low-indoor-temperature",
    );
  });
});

describe("the allowance m_p of (1)", () => {
  test("lowers walls to 0.63, glazing to 0.95 and the rest to 0.8, but no door", () => {
    const { check } = run(flats());
    expect(check("resistance", "walls").limit).toBeCloseTo(0.63 * 3.19046, 9);
    expect(check("resistance", "windows-N").limit).toBeCloseTo(0.95 * 0.53367, 9);
    expect(check("resistance", "roof").limit).toBeCloseTo(0.8 * 4.7578, 9);
    expect(check("resistance", "doors").limit).toBeCloseTo(30 / 34.8, 9);
    expect(check("resistance", "walls").reason.code).toBe("allowance");
  });

  test.each([
    [2.0099898, "pass"],
    [2.0099, "fail"],
  ])("a wall of %d m²·K/W: %s", (resistance, status) => {
    expect(
      run(flats((_, __, item) => declare(item("constructions", "wall"), resistance))).check("resistance", "walls").status,
    ).toBe(status);
  });

  test.each([
    ["fails", (_, options) => (options.supplyAir = 25_000)],
    ["is not checked", (project) => delete project.building.occupants],
    ["fails when measured", (_, options) => (options.measuredDemand = 700_000)],
  ])("does not apply while the demand %s", (_, change) => {
    expect(run(flats(change)).check("resistance", "walls").limit).toBeCloseTo(3.19046, 9);
  });
});

describe("reduced resistance", () => {
  // 0.02/0.76 + 0.38/0.58 + 0.15/0.042 + 0.005/0.87 and 0.05/0.76 + 0.22/1.92 + 0.11/0.042
  const [WALL, FLOOR] = [4.2586639, 2.7994204];

  test("(9) to (12), with tables 5 and 6", () => {
    const { value } = run(flats());
    expect(value("resistance", "walls")).toBeCloseTo(0.85 * (1 / 8.7 + WALL + 1 / 23), 6);
    expect(value("resistance", "ground-floor")).toBeCloseTo(1 / 8.7 + FLOOR + 1 / 6, 6);
  });

  test.each([
    ["raised-basement", 12],
    ["crawl-space", 17],
  ])("over a %s the outer coefficient is %d", (use, outer) => {
    expect(run(flats((project) => (project.spaces[0].use = use))).value("resistance", "ground-floor")).toBeCloseTo(
      1 / 8.7 + FLOOR + 1 / outer,
      6,
    );
  });

  test("a ventilated gap takes 12, and ribs count only on ceilings", () => {
    const { value, figure } = run(
      flats((_, __, item) => {
        item("constructions", "wall").layers.push({ gap: "ventilated", thickness: 0.04 }, { thickness: 0.12, conductivity: 0.7 });
        for (const id of ["wall", "roof"]) item("constructions", id).ribbed = true;
      }),
    );
    expect(value("resistance", "walls")).toBeCloseTo(0.85 * (1 / 8.7 + WALL + 1 / 12), 6);
    expect(figure("resistance", "roof").inputs.αв).toBe(7.6);
  });

  test("bridges lower it", () => {
    const project = flats((given, _, item) => {
      declare(item("constructions", "wall"), 4);
      given.bridges = [{ id: "slabs", element: "walls", psi: 0.2, length: 900 }];
    });
    expect(run(project).value("resistance", "walls")).toBeCloseTo(2480 / (620 + 180), 9);
  });

  test("a floor on the ground follows its zone, loses heat, and has no limit", () => {
    const result = run(
      flats((_, __, item) => Object.assign(item("elements", "ground-floor"), { adjacent: "ground", groundZone: 2 })),
    );
    expect(result.value("resistance", "ground-floor")).toBeCloseTo(4.3 + 0.05 / 0.76 + 0.11 / 0.042, 9);
    expect(result.losses.find(({ kind }) => kind === "floor").value).toBeCloseTo((0.024 * DEGREE_DAYS * 600) / 6.984837, 1);
    for (const id of ["resistance", "temperature-drop", "air-permeability"])
      expect(result.check(id, "ground-floor").status).toBe("not-applicable");
  });

  test("a measured resistance is judged too, and fills the passport's actual column", () => {
    const result = run(flats((_, __, item) => (item("elements", "roof").measuredResistance = 3.7)));
    expect(result.check("measured-resistance", "roof").status).toBe("fail");
    expect((result.details as any).rows.find(({ row }) => row === "roof").measured).toBeCloseTo(3.7, 9);
  });
});

describe("the whole envelope", () => {
  const declared = () =>
    flats((_, __, item) =>
      Object.entries({ wall: 4, roof: 5, floor: 3 }).forEach(([id, value]) => declare(item("constructions", id), value)),
    );
  // 2480/4 + 640/0.62 + 8/0.95 + 600/5 + (15/25.2)·600/3
  const CONDUCTANCE = 1899.72674;

  test("(13) and (28)", () => {
    const { value } = run(declared());
    expect(value("overallCoefficient")).toBeCloseTo(CONDUCTANCE / 4328, 7);
    expect(value("envelopeCharacteristic")).toBeCloseTo(CONDUCTANCE / 15_120, 7);
  });

  test("(5)", () => {
    const conductance = 2480 / 3.19046 + 640 / 0.53367 + 8 / (30 / 34.8) + 600 / 4.7578 + 600 / 4.20202;
    expect(run(declared()).value("requiredOverallCoefficient")).toBeCloseTo(conductance / 4328, 9);
  });

  test("(7), (8) and table 1", () => {
    const { value } = run(flats());
    expect(["envelopeArea", "facadeArea", "windowArea", "roofArea", "floorArea"].map((id) => value(id))).toEqual([
      4328, 3128, 640, 600, 600,
    ]);
    expect(value("envelopeRatio")).toBeCloseTo(4328 / 4300, 12);
    expect(run(office()).value("envelopeRatio")).toBeCloseTo(4328 / 4800, 12);
    expect(value("glazingRatio")).toBeCloseTo(640 / 3128, 12);
    expect(value("compactness")).toBeCloseTo(4328 / 15_120, 12);
  });

  test.each([
    // 0.00013·5115.6 + 0.61 = 1.275028
    [512, 4.74 / (1.275028 * 8)],
    [960, 4.74 / (1.275028 * Math.cbrt(960))],
    [961, (0.16 + 10 / 31) / 1.275028],
    [10_000, 0.26 / 1.275028],
  ])("the required k_об of %d m³", (heatedVolume, limit) => {
    const result = run(
      flats(
        (project, options) => ((project.building = { use: "apartments", storeys: 2, heatedVolume }), (options.stairVolume = 0)),
      ),
    );
    expect(result.check("envelope-characteristic").limit).toBeCloseTo(limit, 9);
    expect(result.warnings.some(({ values }) => values?.name === "kоб,тр")).toBe(true);
  });

  test("the required k_об never falls below 8.5/√D", () => {
    // (0.16 + 10/1000) / (0.00013·900 + 0.61) = 0.234, below 8.5/30 = 0.283.
    const project = flats((given) => {
      setDegreeDays(given, 900, 100);
      given.building = { use: "apartments", storeys: 2, heatedVolume: 1_000_000 };
    });
    expect(run(project).check("envelope-characteristic").limit).toBeCloseTo(8.5 / 30, 9);
  });

  test.each([
    // The limit is 0.189270 W/(m³·K), or 2861.76 W/K. All but the walls take 1279.73 W/K, which leaves the walls R = 1.5676.
    [1.57, "pass"],
    [1.56, "fail"],
  ])("with walls of %d, k_об: %s", (resistance, status) => {
    const project = declared();
    project.constructions[0].resistance = resistance;
    expect(run(project).check("envelope-characteristic").status).toBe(status);
  });

  test("an envelope with no roof is not checked", () => {
    const result = run(flats((project) => (project.elements = project.elements.filter(({ id }) => id !== "roof"))));
    expect([result.verdict, result.check("envelope-complete").status]).toEqual(["incomplete", "not-checked"]);
  });
});

describe("the checks that the guide leaves out", () => {
  test("the drop is (t_в − t_н) / (R·α), to the space beyond where there is one", () => {
    const { value } = run(flats((_, __, item) => ["wall", "floor"].forEach((id) => declare(item("constructions", id), 2.5))));
    expect(value("temperatureDrop", "walls")).toBeCloseTo(50 / 21.75, 9);
    expect(value("temperatureDrop", "ground-floor")).toBeCloseTo(18 / 21.75, 9);
  });

  test.each([
    ["apartments", [4, 3, 2]],
    ["school", [4, 3, 2]],
    ["clinic", [4, 3, 2]],
    ["office", [4.5, 4, 2.5]],
  ])("its limits in %s", (use, limits) => {
    const { check, warningCodes } = run(flats((project) => (project.building.use = use)));
    expect(["walls", "roof", "ground-floor"].map((id) => check("temperature-drop", id).limit)).toEqual(limits);
    expect(warningCodes).toContain("unverified-value");
  });

  test.each([
    // 50 / (4 × 8.7) = 1.43678
    [1.437, "pass"],
    [1.436, "fail"],
  ])("a wall of %d: %s", (resistance, status) => {
    expect(
      run(flats((_, __, item) => declare(item("constructions", "wall"), resistance))).check("temperature-drop", "walls").status,
    ).toBe(status);
  });

  test("over a space of unknown temperature it can pass but not fail", () => {
    // 50 / (2 × 8.7) = 2.874
    const over = (resistance) =>
      run(
        flats((project, _, item) => (delete project.spaces[0].temperature, declare(item("constructions", "floor"), resistance))),
      ).check("temperature-drop", "ground-floor");
    expect(over(2.9).status).toBe("pass");
    expect(over(2.8)).toMatchObject({ status: "not-checked", missing: ["/spaces/0/temperature"] });
  });

  test("an industrial building states its own limits, and no other may", () => {
    const permittedDrops = { wall: 7, roof: 6, floor: 2.5 };
    const plant = (more) =>
      run(office((project, options) => ((project.building.use = "industrial"), Object.assign(options, more))));
    expect(plant({}).check("temperature-drop", "walls").missing).toEqual(["/standards/sp50-2012/permittedDrops"]);
    expect(plant({}).check("resistance", "doors").status).toBe("not-checked");
    expect(plant({ permittedDrops }).check("resistance", "doors").limit).toBeCloseTo(30 / 60.9, 9);
    expect(pointersOf(flats((_, options) => (options.permittedDrops = permittedDrops)))).toEqual([
      "/standards/sp50-2012/permittedDrops",
    ]);
  });

  test.each([
    // 0.6 × 50 / (8.7 × 4) = 0.86207
    [0.863, "pass"],
    [0.862, "fail"],
  ])("a door of %d: %s", (resistance, status) => {
    expect(
      run(flats((_, __, item) => (item("constructions", "door").resistance = resistance))).check("resistance", "doors").status,
    ).toBe(status);
  });

  test("without the design temperature none of them passes", () => {
    const { check, verdict } = run(flats((project) => delete project.climate.designTemperature));
    for (const found of [check("temperature-drop", "walls"), check("resistance", "doors")])
      expect(found).toMatchObject({ status: "not-checked", missing: ["/climate/designTemperature"] });
    expect(verdict).toBe("incomplete");
  });
});

describe("remedies", () => {
  test("a thin roof gets the least insulation that passes", () => {
    // 0.8·4.7578 / 0.95 = 4.00657, less 0.38585 of the rest, × 0.044 = 0.1593 m
    const { check } = assessed(flats((_, __, item) => (item("constructions", "roof").layers[1].thickness = 0.1)));
    expect(check("resistance", "roof").remedy).toEqual({ pointer: "/constructions/1/layers/1/thickness", value: 0.16 });
  });

  test("a failed demand gets a change that cures it", () => {
    const project = flats((_, __, item) => (item("constructions", "wall").layers[2].thickness = 0.01));
    const { remedy, status } = assessed(project).check("specific-demand");
    expect([status, remedy.pointer]).toEqual(["fail", "/constructions/0/layers/2/thickness"]);
    project.constructions[0].layers[2].thickness = remedy.value;
    expect(run(project).check("specific-demand").status).toBe("pass");
  });
});
