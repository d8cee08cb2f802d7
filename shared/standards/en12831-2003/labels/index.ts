import type { Labels } from "../../../assessment/standard.ts";
import { FIGURES } from "./figures.ts";
import { NOTES } from "./notes.ts";

export const LABELS = { figures: FIGURES, checks: {}, notes: NOTES } satisfies Labels;
