import fc from "fast-check";
import { expect, test } from "vitest";
import { assess } from "../../shared/index.ts";
import { assessed, example, faultsOf } from "../support/projects.ts";
import { flats, office, run, setDegreeDays } from "./building.ts";

const between = (min, max) => fc.double({ min, max, noNaN: true });

test.each(["sp50-apartments", "sp345-warm-attic", "dbn-and-sp50"])("%s passes, with each figure and check once", (name) => {
  for (const { verdict, figures, checks } of assess(example(name)).assessments) {
    expect(verdict).toBe("pass");
    for (const list of [figures, checks])
      expect(new Set(list.map(({ id, subject }) => `${id} ${subject}`)).size).toBe(list.length);
  }
});

test("one geometry serves DBN and SP 50, and neither sways the other", () => {
  const project = example("dbn-and-sp50");
  const both = assess(project).assessments;
  expect(both.map(({ standard }) => standard)).toEqual(["dbn-2006", "sp50-2012"]);
  for (const assessment of both) {
    const alone = { ...project, standards: { [assessment.standard]: project.standards[assessment.standard] } };
    expect(assess(alone).assessments).toEqual([assessment]);
    expect(assessed(alone, { remedies: false }).value("envelopeArea")).toBe(4328);
  }
});

test("more insulation never raises the demand, in any climate", () => {
  fc.assert(
    fc.property(between(0.01, 0.3), between(0.01, 0.2), between(2000, 12_000), (thickness, more, degreeDays) => {
      const demand = (insulation) =>
        run(
          flats((project) => {
            setDegreeDays(project, degreeDays, 250);
            project.constructions[0].layers[2].thickness = insulation;
          }),
        ).value("demandCharacteristic");
      expect(demand(thickness + more)).toBeLessThan(demand(thickness));
    }),
    { numRuns: 30 },
  );
});

test("splitting an element changes no figure of the building, and the losses add up", () => {
  const whole = run(flats());
  fc.assert(
    fc.property(fc.nat(7), between(0.01, 0.99), (index, share) => {
      const split = run(
        flats(({ elements }) => {
          elements.push({ ...elements[index], id: "rest", area: elements[index].area * (1 - share) });
          elements[index].area *= share;
        }),
      );
      for (const { id, subject, value } of whole.figures) if (!subject) expect(split.value(id), id).toBeCloseTo(value, 5);
      expect(split.losses.reduce((total, { value }) => total + value, 0)).toBeCloseTo(whole.value("seasonLoss"), 5);
    }),
    { numRuns: 20 },
  );
});

test("leaving data out never turns a failing demand into a pass", () => {
  const leaves = (node, path = []) =>
    typeof node === "object" ? Object.entries(node).flatMap(([key, child]) => leaves(child, [...path, key])) : [path];
  const thin = (project) => (project.constructions[0].layers[2].thickness = 0.001);
  for (const base of [flats(thin), office(thin)]) {
    expect(run(base).check("specific-demand").status).toBe("fail");
    for (const path of leaves({ building: base.building, climate: base.climate, standards: base.standards })) {
      const project = structuredClone(base);
      delete path.slice(0, -1).reduce((node, key) => node[key], project)[path.at(-1)];
      const faults = faultsOf(project);
      expect(faults.map(({ pointer }) => pointer)).not.toContain("");
      if (faults.length === 0) expect(run(project).check("specific-demand").status, path.join("/")).not.toBe("pass");
    }
  }
});

test("a survey's blanks are warned of, and a month given twice is refused", () => {
  const project = example("sp50-apartments");
  const { survey } = project.standards["sp50-2012"];
  expect(run(project).warningCodes).not.toContain("survey-gaps");
  delete survey.water;
  delete survey.heating.medium;
  expect(run(project).warnings.find(({ code }) => code === "survey-gaps")).toMatchObject({
    pointer: "/standards/sp50-2012/survey/heating/medium",
    values: { count: 2 },
  });
  survey.months[1].month = 1;
  expect(faultsOf(project).map(({ pointer }) => pointer)).toEqual(["/standards/sp50-2012/survey/months/1/month"]);
});
