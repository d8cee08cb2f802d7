import type { Note } from "../../assessment/result.ts";
import type { Context } from "./context.ts";
import type { SnipLabels } from "./labels/index.ts";

interface Limit {
  subject?: string;
  clause: string;
  actual: number | undefined;
  relation: "<=" | ">=";
  limit: number;
  /** Where `actual` is stated. */
  pointer: string;
  /** The value of that field that just meets the limit, if that is not the limit itself. */
  enough?: number;
  reason?: Note;
}

/** Holds a stated value to a limit. It is not checked while absent, and its remedy is the value that meets the limit. */
export function checkStated(
  { sheet }: Context,
  id: keyof SnipLabels["checks"],
  { actual, pointer, enough, ...rest }: Limit,
): void {
  if (actual === undefined) sheet.notChecked(id, { subject: rest.subject, clause: rest.clause, missing: [pointer] });
  else sheet.compare(id, { ...rest, actual, cure: [{ pointer, values: [enough ?? rest.limit] }] });
}

/** The least whole number that is not below a value, whatever the noise in its last bits. */
export function roundUp(value: number): number {
  return Math.ceil(Number(value.toPrecision(12)));
}

export function roundDown(value: number): number {
  return 0 - roundUp(-value);
}
