import { CellError } from "../../shared/intake/sheets/grid.ts";
import { isTwoWay, parseNumber } from "../../shared/intake/sheets/numbers.ts";
import type { Language } from "../../shared/text/text.ts";

/** In English, 1,234 may be a thousand and more, unless the field cannot reach a thousand. */
export function isAmbiguous(typed: string, language: Language, max: number): boolean {
  return language === "en" && max >= 1000 && typed.includes(",") && isTwoWay(typed.trim());
}

/** Text that is no number stays text, for validation to report. It is never read as empty, or as its first digits. */
export function readNumber(typed: string, language: Language, max: number): number | string | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (isAmbiguous(text, language, max)) return typed;
  try {
    return parseNumber(text, text.includes(",") ? "," : ".", "");
  } catch (error) {
    if (error instanceof CellError) return typed;
    throw error;
  }
}

/** Every digit, and no grouping, so that reading it back gives the same number. */
export function writeNumber(value: number, language: Language): string {
  return language === "en" ? String(value) : String(value).replace(".", ",");
}
