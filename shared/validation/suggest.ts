import { closest, distance } from "fastest-levenshtein";

/** `; did you mean "x"?` where a known name is close to the given one, else nothing. */
export function didYouMean(given: string, known: readonly string[]): string {
  if (known.length === 0 || given.length > 100) return "";
  const lower = known.map((name) => name.toLowerCase());
  const best = closest(given.toLowerCase(), lower);
  return distance(given.toLowerCase(), best) <= Math.max(2, given.length / 3)
    ? `; did you mean "${known[lower.indexOf(best)]}"?`
    : "";
}

/** A user's value, short enough to quote. */
export function quoted(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  return typeof value === "string" ? JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value) : String(value);
}
