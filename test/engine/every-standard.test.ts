import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { keyOf } from "../../shared/assessment/reader.ts";
import { assess, ENGINE_VERSION } from "../../shared/index.ts";
import { findStandard, STANDARDS } from "../../shared/standards/registry.ts";
import { example } from "../support/projects.ts";

const names = readdirSync(new URL("../../examples", import.meta.url)).flatMap((file) =>
  file.endsWith(".json") ? [file.slice(0, -5)] : [],
);

function frozen(value) {
  if (typeof value === "object") Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

describe.each(names)("examples/%s.json", (name) => {
  test("gives the same plain JSON every time, and is left as it was", () => {
    const result = assess(frozen(example(name)));
    expect(JSON.stringify(assess(example(name)))).toBe(JSON.stringify(result));
    expect(
      JSON.stringify(result, (_, value) => (typeof value === "number" && !Number.isFinite(value) ? "not finite" : value)),
    ).not.toContain("not finite");
    expect(["pass", "calculated"]).toContain(result.verdict);
  });

  test("traces and labels every figure, once", () => {
    for (const { standard, figures, checks, assumptions, warnings } of assess(example(name)).assessments) {
      for (const list of [figures, checks]) expect(new Set(list.map(keyOf)).size).toBe(list.length);
      expect(
        figures.filter(({ id, clause, formula }) => !clause || !formula || !findStandard(standard)!.labels.figures[id]),
      ).toEqual([]);
      expect(checks.filter(({ status, reason }) => status === "not-applicable" && !reason)).toEqual([]);
      expect([...assumptions, ...warnings].filter(({ message }) => /\{\w+\}/.test(message))).toEqual([]);
    }
  });
});

test.each(STANDARDS.map((standard) => [standard.id, standard]))(
  "%s has an example, and says everything in each of its languages",
  (id, { labels, languages, title, standing }) => {
    expect(names.some((name) => id in example(name).standards)).toBe(true);
    const texts = [
      title,
      standing,
      ...Object.values(labels.notes),
      ...[labels.figures, labels.checks].flatMap(Object.values).map(({ label }) => label),
    ];
    const marks = (phrase) => [...new Set(phrase?.match(/\{\w+\}/g))].sort().join();
    const isWhole = (text) =>
      ["uk", "ru", ...languages].every((language) => text[language] && marks(text[language]) === marks(text.en));
    expect(texts.filter((text) => !isWhole(text))).toEqual([]);
  },
);

test("the engine's version is the package's", () => {
  expect(JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version).toBe(ENGINE_VERSION);
});
