import { keyOf } from "../../shared/assessment/reader.ts";
import type { Change, Check, Improvement, Result } from "../../shared/assessment/result.ts";
import { valueAt } from "../../shared/model/pointer.ts";

/** What the search for remedies found for one assessment. */
export interface Remedies {
  failed: Check[];
  improvement: Improvement | undefined;
}

/** A result that was made without remedies, with them put in. It stays the same object if there are none. */
export function withRemedies(result: Result, found: readonly Remedies[]): Result {
  if (found.every(({ failed, improvement }) => failed.length === 0 && !improvement?.changes.length)) return result;
  const assessments = result.assessments.map((assessment, index) => {
    const { failed = [], improvement } = found[index] ?? {};
    const cured = new Map(failed.map((check) => [keyOf(check), check]));
    const checks = assessment.checks.map((check) => (check.status === "fail" && cured.get(keyOf(check))) || check);
    return { ...assessment, checks, improvement };
  });
  return { ...result, assessments };
}

/** One change for each field that the checks' remedies touch. Where several want the same field, the one that goes furthest. */
export function combinedRemedies(project: unknown, checks: readonly Pick<Check, "remedy">[]): Change[] {
  const reach = ({ pointer, value }: Change): number => Math.abs(Number(value) - Number(valueAt(project, pointer) ?? 0));
  const byField = new Map<string, Change>();
  for (const remedy of checks.flatMap((check) => check.remedy ?? [])) {
    const rival = byField.get(remedy.pointer);
    if (!rival || reach(remedy) > reach(rival)) byField.set(remedy.pointer, remedy);
  }
  return [...byField.values()];
}
