import { describe, expect, test } from "vitest";
import { judge, unheated } from "./building.ts";

describe("condition (2)", () => {
  const industrial = (indoorHumidity, options = {}) => ({
    building: { use: "industrial", indoorTemperature: 20, indoorHumidity },
    options,
  });
  test.each([
    ["wall", {}, 4],
    ["roof", {}, 3],
    ["floor", {}, 2],
    ["wall", { building: { use: "office" } }, 5],
    ["roof", { building: { use: "office" } }, 4],
    ["floor", { building: { use: "office" } }, 2.5],
    ["wall", industrial(50), 7],
    ["roof", industrial(50), 5],
    ["wall", industrial(50, { heatSurplus: 30 }), 12],
  ])("table 3 on both sides: %s %j", (kind, rest, limit) => {
    // Δt = 42 / (8.7·R)
    const at = (drop) => judge({ resistance: 42 / (8.7 * drop) }, { kind }, rest).check("temperature-drop", "it");
    expect(at(limit)).toMatchObject({ status: "pass", limit });
    expect(at(limit + 0.001).status).toBe("fail");
  });

  test("a damp industrial room may drop to its dew point: 14.4 °C at 20 °C and 70 %", () => {
    expect(judge({ resistance: 2 }, {}, industrial(70)).check("temperature-drop", "it").limit).toBeCloseTo(5.6, 1);
    expect(judge({ resistance: 2 }, { kind: "roof" }, industrial(70)).check("temperature-drop", "it").limit).toBeCloseTo(4.5, 1);
  });

  const facade = (glass) =>
    judge(
      { resistance: 3 },
      { area: 100 - glass },
      {
        constructions: [{ id: "glass", resistance: 0.5 }],
        elements: [{ id: "window", kind: "window", construction: "glass", area: glass, adjacent: "outside" }],
      },
    );

  test("(М.4) applies above a glazing ratio of 0.18", () => {
    expect(facade(18).check("temperature-drop")).toBeUndefined();
    expect(facade(18).check("temperature-drop", "it").actual).toBeCloseTo(1.609195, 5);
    // The window drops 42/(8·0.5) = 10.5: 0.74·1.609195 + 0.26·10.5 = 3.920805, and with 27 % 4.009713.
    expect(facade(26).check("temperature-drop")).toMatchObject({ status: "pass", actual: expect.closeTo(3.920805, 5) });
    expect(facade(27).check("temperature-drop").status).toBe("fail");
  });
});

describe("condition (3)", () => {
  test("a junction against the dew point, 10.7 °C at 20 °C and 55 %", () => {
    const at = (minSurfaceTemperature) =>
      judge({ resistance: 3 }, {}, { bridges: [{ psi: 0.1, length: 5, minSurfaceTemperature }] }).check(
        "surface-temperature",
        "bridge-0",
      );
    expect(at(10.75)).toMatchObject({ status: "pass", limit: expect.closeTo(10.7, 1) });
    expect(at(10.65).status).toBe("fail");
    expect(at(undefined)).toMatchObject({ status: "not-checked", missing: ["/bridges/0/minSurfaceTemperature"] });
  });

  test("2.8: glazing over 4 °C, or 0 °C in industry", () => {
    const industrial = { building: { use: "industrial", indoorTemperature: 18, indoorHumidity: 50 } };
    const at = (minSurfaceTemperature, rest = {}) =>
      judge({ resistance: 0.6, minSurfaceTemperature }, { kind: "window" }, rest).check("surface-temperature", "it").status;
    expect([at(4.1), at(3.9), at(0.1, industrial), at(-0.1, industrial), at(undefined)]).toEqual([
      "pass",
      "fail",
      "pass",
      "fail",
      "not-checked",
    ]);
  });

  test("a plain field stands only for an element that needs no junctions", () => {
    // 20 − 42/(8.7·3) = 18.3908
    expect(judge({ resistance: 3 }, { kind: "roof" }).check("surface-temperature", "it")).toMatchObject({
      status: "pass",
      actual: expect.closeTo(18.3908, 3),
    });
    expect(judge({ resistance: 3 }).check("surface-temperature", "it").status).toBe("not-checked");
    expect(judge({ resistance: 3, uniformity: 0.9 }, { kind: "roof" }).check("surface-temperature", "it").status).toBe(
      "not-checked",
    );
  });

  test("a declared temperature cannot beat the plain field", () => {
    // 20 − 42/(8.7·0.5) = 10.34, under the dew point
    const found = judge({ resistance: 0.5, minSurfaceTemperature: 15 }, { kind: "door" });
    expect(found.check("surface-temperature", "it")).toMatchObject({ status: "fail", actual: expect.closeTo(10.345, 2) });
    expect(found.warningCodes).toContain("declared-above-field");
  });

  const junction = (...inclusions) => ({
    rectangles: [
      { x: -0.1, y: 0, width: 0.1, height: 1, air: "inside" },
      { x: 0.1, y: 0, width: 0.1, height: 1, air: "outside" },
      { x: 0, y: 0, width: 0.1, height: 1, conductivity: 0.05 },
      ...inclusions,
    ],
    flanks: [{ cut: "top", length: 1 }],
  });

  test("a solved section with no inclusion is the plain wall", () => {
    // 20 − 42 / (8.7·2.158421) = 17.76336
    const found = judge({ resistance: 3 }, {}, { bridges: [{ length: 10, junction: junction() }] });
    expect(found.value("linearCoefficient", "bridge-0")).toBeCloseTo(0, 9);
    expect(found.value("surfaceTemperature", "bridge-0")).toBeCloseTo(17.76336, 4);
  });

  test("a concrete rib lies between its bounds, lowers R by (И.4), and fails", () => {
    const found = judge(
      { resistance: 3 },
      {},
      { bridges: [{ length: 10, junction: junction({ x: 0, y: 0.4, width: 0.1, height: 0.2, conductivity: 2 }) }] },
    );
    // Parallel paths: 0.2·(1/0.208421 − 1/2.158421) = 0.8669. Isothermal planes: 1/(0.158421 + 0.1/0.44) − 1/2.158421 = 2.1294.
    const psi = found.value("linearCoefficient", "bridge-0");
    expect(psi).toBeGreaterThan(0.8669);
    expect(psi).toBeLessThan(2.1294);
    expect(found.value("resistance", "it")).toBeCloseTo(100 / (100 / 3 + 10 * psi), 9);
    expect(found.check("surface-temperature", "bridge-0").status).toBe("fail");
    expect(found.details.fields[0].isotherms.map(({ temperature }) => temperature)).toEqual([
      -20, -16, -12, -8, -4, 0, 4, 8, 12, 16,
    ]);
  });

  test("toward a space of unknown temperature, a cold surface is not checked rather than failed", () => {
    const at = (rest) => judge({ resistance: 0.4 }, { adjacent: "beyond" }, rest).check("surface-temperature", "it").status;
    expect([
      at(unheated("stairs")),
      at(unheated("stairs", { temperature: -20 })),
      at(unheated("stairs", { temperature: 5 })),
    ]).toEqual(["not-checked", "fail", "pass"]);
  });
});
