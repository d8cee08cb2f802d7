import type { Assessment, Result } from "../../shared/assessment/result.ts";

/** Items that the page can take in between two keystrokes. */
const SLICE = 2000;

type Slices = Record<"figures" | "checks", string[]>;

/** A result with its long lists as slices of JSON. Taken in whole, that of 20,000 elements would freeze the page for seconds. */
export interface Packed extends Omit<Result, "assessments"> {
  assessments: (Omit<Assessment, keyof Slices> & Slices)[];
}

function sliced(items: readonly unknown[]): string[] {
  return Array.from({ length: Math.ceil(items.length / SLICE) }, (_, index) =>
    JSON.stringify(items.slice(index * SLICE, (index + 1) * SLICE)),
  );
}

export function pack(result: Result): Packed {
  return {
    ...result,
    assessments: result.assessments.map((one) => ({ ...one, figures: sliced(one.figures), checks: sliced(one.checks) })),
  };
}

async function joined<Item>(slices: readonly string[], signal: AbortSignal): Promise<Item[]> {
  const items: Item[] = [];
  for (const slice of slices) {
    if (items.length > 0) await new Promise((resume) => setTimeout(resume));
    signal.throwIfAborted();
    items.push(...(JSON.parse(slice) as Item[]));
  }
  return items;
}

/** Lets the page work between slices, and gives up once `signal` is aborted. */
export async function unpack(packed: Packed, signal: AbortSignal): Promise<Result> {
  const assessments: Assessment[] = [];
  for (const one of packed.assessments)
    assessments.push({ ...one, figures: await joined(one.figures, signal), checks: await joined(one.checks, signal) });
  return { ...packed, assessments };
}
