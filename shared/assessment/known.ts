/** A value, or the pointers to the inputs that it lacks. */
export type Known = number | string[];

/** Of inputs listed by pointer, the pointers of those that are not given. */
export function absent(values: Record<string, unknown>): string[] {
  return Object.keys(values).filter((pointer) => values[pointer] === undefined);
}

/** All that some values lack. */
export function lacked(...values: Known[]): string[] {
  return values.flatMap((value) => (typeof value === "number" ? [] : value));
}
