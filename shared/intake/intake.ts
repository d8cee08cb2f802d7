import type { Fault } from "../model/faults.ts";

/** A file's contents in the shape of a project, not yet validated. */
export interface Intake {
  project: unknown;
  /** What the reader had to decide or leave out. Show these to the user. */
  notes: string[];
  /** Where a field stands in the file; for a field that is absent, where it belongs. */
  locate(pointer: string): string | undefined;
}

/** The bytes cannot be read as a project at all. */
export class UnreadableFileError extends Error {
  override readonly name = "UnreadableFileError";

  constructor(
    readonly kind: "malformed" | "too-large" | "unsupported",
    readonly errors: Fault[],
  ) {
    super(errors.map(({ location, detail }) => (location ? `${location}: ${detail}` : detail)).join("; "));
  }
}

/** A refusal with one cause. */
export function unreadable(kind: UnreadableFileError["kind"], detail: string, location?: string): UnreadableFileError {
  return new UnreadableFileError(kind, [{ pointer: "", detail, ...(location !== undefined && { location }) }]);
}

const MOST_FAULTS = 200;

/** Refuses the file if there are faults. */
export function refuseFile(faults: readonly Fault[]): void {
  if (faults.length === 0) return;
  const rest = faults.length > MOST_FAULTS ? [{ pointer: "", detail: `and ${faults.length - MOST_FAULTS} more faults` }] : [];
  throw new UnreadableFileError("malformed", [...faults.slice(0, MOST_FAULTS), ...rest]);
}

/** The faults of validation, each with its place in the user's file. */
export function locateFaults({ locate }: Intake, faults: readonly Fault[]): Fault[] {
  return faults.map((fault) => {
    const location = fault.location ?? locate(fault.pointer);
    return location === undefined ? fault : { ...fault, location };
  });
}

/** Sets a key that comes from a file. Plain assignment would let `__proto__` vanish. */
export function setOwn(target: object, key: string, value: unknown): void {
  if (key === "__proto__") Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
  else (target as Record<string, unknown>)[key] = value;
}
