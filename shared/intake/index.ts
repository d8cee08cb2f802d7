import type { Fault } from "../model/faults.ts";

export interface ReadOptions {
  fileName?: string;
  contentType?: string;
  maxBytes?: number;
}

/** A file's contents in the shape of a project, not yet validated. */
export interface Intake {
  project: unknown;
  /** What the reader had to decide or leave out. Show these to the user. */
  notes: string[];
  /** Where a field stands in the file. */
  locate(pointer: string): string | undefined;
}

/** The bytes cannot be read as a project at all. */
export class UnreadableFileError extends Error {
  override readonly name = "UnreadableFileError";

  constructor(
    readonly kind: "malformed" | "too-large" | "unsupported",
    readonly errors: Fault[],
  ) {
    super(errors.map(({ detail }) => detail).join("; "));
  }
}

export async function readProject(bytes: Uint8Array, _options: ReadOptions = {}): Promise<Intake> {
  try {
    return { project: JSON.parse(new TextDecoder().decode(bytes)), notes: [], locate: () => undefined };
  } catch (error) {
    throw new UnreadableFileError("malformed", [{ pointer: "", detail: (error as Error).message }]);
  }
}
