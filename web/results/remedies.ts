import type { Change, Check } from "../../shared/assessment/result.ts";
import { valueAt } from "../../shared/model/pointer.ts";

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
