export const LANGUAGES = ["en", "uk", "ru", "de", "nl"] as const;
export type Language = (typeof LANGUAGES)[number];

/** A phrase in the page's three languages, and in German or Dutch where a report needs it. `{name}` marks a value. */
export interface Text {
  en: string;
  uk: string;
  ru: string;
  de?: string;
  nl?: string;
}

export type Values = Record<string, number | string>;

export function t(en: string, uk: string, ru: string, more?: Pick<Text, "de" | "nl">): Text {
  return { en, uk, ru, ...more };
}

/** A name that reads the same in every language. */
export function verbatim(name: string): Text {
  return { en: name, uk: name, ru: name, de: name, nl: name };
}

/** Puts values in place of their `{name}` marks. */
export function fill(template: string, values: Values | undefined, formatNumber: (value: number) => string): string {
  if (!values) return template;
  return template.replace(/\{(\w+)\}/g, (mark, name: string) => {
    const value = values[name];
    return typeof value === "number" ? formatNumber(value) : (value ?? mark);
  });
}
