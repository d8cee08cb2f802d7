import type { Text } from "../../text/text.ts";
import { fold } from "./grid.ts";

/** The languages in which headings and values are recognised. */
export const SHEET_LANGUAGES = ["en", "uk", "ru"] as const;

/** A phrase in each of them, folded for comparing. */
export function spellings(text: Text): string[] {
  return SHEET_LANGUAGES.map((language) => fold(text[language]));
}
