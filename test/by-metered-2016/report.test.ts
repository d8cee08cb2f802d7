import { expect, test } from "vitest";
import { printed } from "../support/pdf.ts";
import { example } from "../support/projects.ts";
import { project, winter } from "./metered.ts";

test("the report shows the points, the line and the uncertainty", async () => {
  // 86/72 = 1.194, √((104 − 86²/72)/4/72) = 0.067, and January lies on the line at 16 + 6·86/72 = 23.17.
  const { pages, text } = await printed(project(winter(), { demandLimit: 90 }), { language: "en" });
  expect(pages[0]).toContain("1.194 ± 0.067");
  for (const part of ["2023-01 31 −6.0 17,112 17,112 23.00 23.17", "Fitted line", "Its slope ± 2 errors", "must fall from 1.194"])
    expect(text).toContain(part);
});

test("the example prints in Russian, with its class", async () => {
  const { pages, text, fonts } = await printed(example("by-metered-apartments"));
  expect(pages[0]).toContain("Класс энергоэффективности C");
  expect(text).toContain("Фактическое значение");
  expect(fonts).not.toContain("Type3");
});

test("with too few readings it draws no line, and says why", async () => {
  const { text } = await printed(project(winter().slice(0, 2)), { language: "en" });
  expect(text).toContain("No line was fitted");
  expect(text).toContain("Too few intervals can be used: 2");
});
