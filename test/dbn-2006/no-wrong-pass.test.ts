import { expect, test } from "vitest";
import { assessed, example } from "../support/projects.ts";
import { judge, layer, oneElement, unheated } from "./building.ts";

/** The passing example, changed. Its two fields are declared, to save solving them. */
function changed(change) {
  const project = example("dbn-apartments");
  project.bridges = project.bridges.map(({ junction, ...bridge }) =>
    junction ? { ...bridge, psi: 0.05, minSurfaceTemperature: 16 } : bridge,
  );
  const byId = (list) => Object.fromEntries(list.map((item) => [item.id, item]));
  change(project, {
    constructions: byId(project.constructions),
    elements: byId(project.elements),
    bridges: byId(project.bridges),
    options: project.standards["dbn-2006"],
  });
  return assessed(project, { remedies: false });
}

test("unchanged, it passes", () => {
  expect(changed(() => {}).verdict).toBe("pass");
});

const underAttic =
  (shell) =>
  (project, { elements }) => {
    project.spaces.push({ id: "attic", use: "warm-attic", heated: false });
    project.constructions.push({ id: "slab", layers: [layer("reinforced-concrete-2500", 0.22)] });
    Object.assign(elements.roof, { kind: "ceiling", construction: "slab", adjacent: "attic" });
    project.elements.push({ id: "shell", space: "attic", adjacent: "outside", ...shell });
  };

test("a warm attic with its roof left out adds nothing to its floor", () => {
  const found = changed(underAttic({ kind: "wall", construction: "wall", area: 200 }));
  expect(found.value("resistance", "roof")).toBeLessThan(0.31); // 1/8.7 + 0.22/2.04 + 1/12 = 0.306
  expect(found.warningCodes).toContain("attic-without-roof");
});

test("a warm attic's roof is checked for moisture and service life", () => {
  const found = changed((project, parts) => {
    underAttic({ kind: "roof", construction: "roof", area: 600 })(project, parts);
    parts.constructions.roof.layers = [
      layer("plasterboard-800", 0.012),
      layer("mineral-wool-low-binder-50", 0.2, { serviceLife: 3 }),
      layer("bitumen-membrane-1200", 0.008),
    ];
  });
  expect([found.check("moisture", "shell").status, found.check("service-life", "shell").status]).toEqual(["fail", "fail"]);
});

test("a closed gap does not hide wet insulation", () => {
  const layers = [
    layer("plywood-600", 0.012),
    layer("mineral-wool-low-binder-50", 0.18),
    { gap: "closed", thickness: 0.02 },
    layer("concrete-2400", 0.2),
  ];
  expect(changed((_, { constructions }) => (constructions.wall.layers = layers)).check("moisture", "walls").status).toBe("fail");
});

test("measured resistances give the demand that they would as design values", () => {
  const change =
    (field) =>
    (project, { elements, options }) => {
      options.airChanges = 1;
      for (const side of ["N", "E", "S", "W"]) if (field) elements[`windows-${side}`][field] = 0.4;
      if (!field) Object.assign(project.constructions[3], { glazing: undefined, resistance: 0.4 });
    };
  const measured = changed(change("measuredResistance"));
  expect(measured.value("asMeasuredDemand")).toBeCloseTo(changed(change(undefined)).value("seasonDemand"), 3);
  expect(measured.check("measured-resistance", "windows-N")).toMatchObject({ status: "fail", limit: 0.5 });
  expect(judge({ resistance: 3 }, { measuredResistance: 1 }).check("temperature-drop", "it").actual).toBeCloseTo(42 / 8.7, 9);
});

test.each([
  ["much-sun", (project) => (project.climate.heatingSeason.solar.S *= 3.6)],
  ["season-outside-zone", (project) => (project.climate.heatingSeason.days = 300)],
  ["season-outside-zone", (_, { options }) => (options.zone = "II")],
  ["low-storeys", (project) => (project.building.heatedArea = 7000)],
  ["negative-psi", (_, { bridges }) => (bridges.reveals.psi = -0.15)],
])("an input that flatters the demand gets the warning %s", (code, change) => {
  expect(changed(change).warningCodes).toContain(code);
  expect(changed(() => {}).warningCodes).not.toContain(code);
});

test.each([
  ["no windows", (project) => (project.elements = project.elements.filter(({ kind }) => kind !== "window"))],
  ["a tenth of the roof", (_, { elements }) => (elements.roof.area = 60)],
  ["a tenth of the floor", (_, { elements }) => (elements["ground-floor"].area = 60)],
])("an envelope with %s is not whole", (_, change) => {
  expect(changed(change).check("envelope-complete").status).toBe("not-checked");
});

test("a stated ψ cannot undercut the junction's own field", () => {
  const project = example("dbn-apartments");
  const solved = assessed(project, { remedies: false }).value("linearCoefficient", "corners");
  const stating = (psi) =>
    assessed({ ...project, bridges: [{ ...project.bridges[1], psi }] }, { remedies: false }).value(
      "linearCoefficient",
      "corners",
    );
  expect([stating(0), stating(0.5)]).toEqual([solved, 0.5]);
});

test("an occupied room cannot be declared drier than table Г.2", () => {
  const limit = (use) =>
    judge({ resistance: 3, minSurfaceTemperature: 5 }, { space: "room" }, { spaces: [{ id: "room", use, humidity: 30 }] });
  expect(limit("living").check("surface-temperature", "it").status).toBe("fail");
  expect(limit("storage").warningCodes).toContain("mild-room");
});

test("the least stated service life counts, however the layer is marked", () => {
  const life = (construction) => judge(construction).check("service-life", "it").actual;
  expect(life({ layers: [layer("eps-25", 0.1, { serviceLife: 5, insulation: false })] })).toBe(5);
  expect(life({ serviceLife: 5, layers: [layer("eps-25", 0.1, { serviceLife: 30 })] })).toBe(5);
});

test("a ceiling under the sky is a roof", () => {
  expect(
    judge({ layers: [layer("eps-25", 0.2), { gap: "ventilated", thickness: 0.01 }] }, { kind: "ceiling" }).check(
      "ventilated-gap-min",
      "it",
    ).status,
  ).toBe("fail");
});

test("leaving out a space's use, or giving it to a neighbour, eases nothing", () => {
  const beyond = (kind, rest) =>
    judge({ resistance: 1.7 }, { kind, adjacent: "beyond" }, { ...rest, options: { groundInsulationDepth: 0.1 } });
  expect(beyond("wall", unheated(undefined)).check("resistance", "it").limit).toBe(2.8);
  expect(beyond("floor", unheated(undefined)).check("ground-insulation").status).toBe("fail");
  expect(beyond("ceiling", unheated("cold-attic", { neighbour: "flat" })).check("resistance", "it").limit).toBe(3.3);
});

test("a wall of many storeys is judged at its foot", () => {
  const limit = (elevation) =>
    changed((_, { elements }) => (elements.walls.elevation = elevation)).check("air-permeability", "walls").limit;
  expect(limit(12.6)).toBe(limit(undefined));
});

test("a window is as cold as its weakest frame", () => {
  // 20 − 42/(8·0.17)
  const found = changed((_, { constructions }) => constructions.window.glazing.frames.push({ area: 0.01, resistance: 0.17 }));
  expect(found.check("surface-temperature", "windows-N")).toMatchObject({ status: "fail", actual: expect.closeTo(-10.88, 2) });
});

test("no remedy thickens a lining, while aerated concrete may grow", () => {
  const remedy = (...layers) => assessed(oneElement({ layers })).check("resistance", "it").remedy;
  expect(remedy(layer("plasterboard-800", 0.0125), layer("solid-brick-1800", 0.64))).toBeUndefined();
  // (2.8 − 0.158421)·0.16 = 0.4227
  expect(remedy(layer("aerated-concrete-500", 0.3)).value).toBe(0.43);
});
