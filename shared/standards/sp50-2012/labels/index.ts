import { CHECKS } from "./checks.ts";
import { FIGURES } from "./figures.ts";
import { NOTES } from "./notes.ts";

export const LABELS = { figures: FIGURES, checks: CHECKS, notes: NOTES };
export type Sp50Labels = typeof LABELS;
