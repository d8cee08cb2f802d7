export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;

/** Times are stored in this form, which sorts as text. */
export function iso(milliseconds: number): string {
  return new Date(milliseconds).toISOString();
}
