import { isRecord } from "../../shared/model/pointer.ts";
import { isSimple, type Shape } from "./shape.ts";

const MOST_COLUMNS = 6;
/** The model lists an item's commonest fields first. */
const LEADING = 4;

/** The fields that a table shows in its rows: those that every item needs, then those in use. The rest open under a row. */
export function columnsOf(item: Shape, items: readonly unknown[]): Shape[] {
  if (item.kind !== "group") return [item];
  const used = new Set(items.flatMap((one) => (isRecord(one) ? Object.keys(one) : [])));
  const simple = item.fields.filter(isSimple);
  const rank = ({ key, isRequired, refers }: Shape, index: number): number =>
    isRequired || refers === "materials" ? 4 : Number(used.has(key)) * 2 + Number(index < LEADING);
  const ranked = simple.map((field, index) => ({ field, rank: rank(field, index) })).filter((entry) => entry.rank > 0);
  const best = ranked.sort((a, b) => b.rank - a.rank).slice(0, MOST_COLUMNS);
  return simple.filter((field) => best.some((entry) => entry.field === field));
}

/** The fields that a form shows before "More fields". */
export function leadingFields(fields: readonly Shape[], value: unknown): Shape[] {
  const isGiven = (key: string): boolean => isRecord(value) && value[key] !== undefined;
  return fields.filter(
    ({ key, isRequired }, index) => isRequired || isGiven(key) || index < LEADING || fields.length <= 2 * LEADING,
  );
}

const fold = (text: string): string => text.toLowerCase().replaceAll("ё", "е").replace(/['’ʼ]/g, "");

/** Whether a text holds every word of the query, in any order. */
export function matcher(query: string): (text: string) => boolean {
  const words = fold(query).split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => fold(text).includes(word));
}
