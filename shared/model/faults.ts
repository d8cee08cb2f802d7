/** One thing wrong with the input. */
export interface Fault {
  pointer: string;
  detail: string;
  /** Where it stands in the user's file, such as `line 3, column 7` or `Elements!C4`. */
  location?: string;
}

/** The project is invalid. Holds every fault found, not only the first. */
export class InvalidProjectError extends Error {
  override readonly name = "InvalidProjectError";
  readonly errors: Fault[];

  constructor(errors: Fault[]) {
    const [first] = errors;
    const more = errors.length > 1 ? ` (and ${errors.length - 1} more)` : "";
    super(`Invalid project: ${first?.pointer || "/"}: ${first?.detail}${more}`);
    this.errors = errors;
  }
}
