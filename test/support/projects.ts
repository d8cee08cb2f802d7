import { readFileSync } from "node:fs";
import { assess, InvalidProjectError } from "../../shared/index.ts";

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

/** A fresh copy of examples/NAME.json. */
export const example = (name) => read(`../../examples/${name}.json`);

/** A fresh copy of test/cases/NAME.json. */
export const acceptanceCase = (name) => read(`../cases/${name}.json`);

/** One standard's assessment (the first, unless named), with look-ups by id and subject. */
export function assessed(project, { standard, ...options }: any = {}) {
  const assessment = assess(project, options).assessments.find((found) => !standard || found.standard === standard)!;
  const find = (list, id, subject) => list.find((item) => item.id === id && item.subject === subject);
  return {
    ...assessment,
    figure: (id, subject?) => find(assessment.figures, id, subject),
    value: (id, subject?) => find(assessment.figures, id, subject)?.value,
    check: (id, subject?) => find(assessment.checks, id, subject),
    warningCodes: assessment.warnings.map(({ code }) => code),
    assumptionCodes: assessment.assumptions.map(({ code }) => code),
  };
}

/** The faults for which a project is refused; none if it is accepted. */
export function faultsOf(project) {
  try {
    assess(project, { remedies: false });
    return [];
  } catch (error) {
    if (error instanceof InvalidProjectError) return error.errors;
    throw error;
  }
}
