import { CHECKS } from "./checks.ts";
import { FIGURES } from "./figures.ts";
import { LOSS_NOTES } from "./loss-notes.ts";
import { SYSTEM_NOTES } from "./system-notes.ts";

export const LABELS = { figures: FIGURES, checks: CHECKS, notes: { ...LOSS_NOTES, ...SYSTEM_NOTES } };
export type SnipLabels = typeof LABELS;
