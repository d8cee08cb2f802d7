import { expect, test } from "vitest";
import { printed } from "../support/pdf.ts";
import { example } from "../support/projects.ts";

const standard = "sp345-2017";

test("the Russian report shows the attic's surfaces, balance, pipes and dew point", async () => {
  const { text, pages, fonts } = await printed(example("sp345-warm-attic"), { standard });
  for (const part of ["Соответствует требованиям", "17,0 °C", "точка росы 4,0 °C", "Стены: 3,40 ≥ 2,91"])
    expect(pages[0]).toContain(part);
  for (const part of ["Тепловой баланс", "33,26 Вт/м²", "Итого 2 788", "812,8", "Керамзитобетонная стяжка"])
    expect(text).toContain(part);
  expect(fonts).not.toContain("Type3");
});

test("the English report says that an attic cannot hold its temperature, and sketches a failed measurement", async () => {
  const project = example("sp345-warm-attic");
  project.elements.find(({ id }) => id === "attic-walls").area = 1400;
  project.elements.find(({ id }) => id === "attic-walls").measuredResistance = 2;
  const { text, pages } = await printed(project, { standard, language: "en" });
  expect(pages[0]).toContain("Does not comply");
  expect(pages[0]).toContain("Walls: 2.00 < 2.91");
  expect(text).toContain("The attic cannot hold 17 °C under any roof");
  expect(text).not.toMatch(/undefined|NaN/);
});
