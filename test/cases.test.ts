import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { acceptanceCase, assessed } from "./support/projects.ts";

const names = readdirSync(new URL("cases", import.meta.url))
  .filter((file) => file.endsWith(".expected.json"))
  .map((file) => file.replace(".expected.json", ""));

test.each(names)("acceptance case %s", (name) => {
  const expected = acceptanceCase(`${name}.expected`);
  const found = assessed(acceptanceCase(name), { standard: expected.standard });
  for (const key of ["verdict", "energyClass"].filter((field) => field in expected)) expect(found[key]).toBe(expected[key]);
  for (const { id, subject, value, tolerance } of expected.figures) {
    expect(Math.abs(found.value(id, subject) - value), `${id} ${subject}`).toBeLessThanOrEqual(tolerance);
  }
  for (const { id, subject, status, limit } of expected.checks) {
    expect(found.check(id, subject).status, `${id} ${subject}`).toBe(status);
    expect(Math.abs(found.check(id, subject).limit - limit)).toBeLessThanOrEqual(1e-3 * limit);
  }
});
