import type { DocumentInput, PrintDocument } from "./document.ts";

export type { DocumentInput, PrintDocument, Registration } from "./document.ts";

export const STYLESHEET = `@page { size: A4; margin: 18mm } body { font-family: Inter, "DejaVu Sans" }`;

export function renderDocument({ assessment, language }: DocumentInput): PrintDocument {
  return { title: assessment.standard, language, css: "", body: `<h1>${assessment.verdict}</h1>` };
}
