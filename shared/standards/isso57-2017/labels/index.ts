import { ROOM_LOAD_FIGURES, ROOM_LOAD_NOTES } from "../../../physics/room-load/labels.ts";
import { FIGURES } from "./figures.ts";
import { NOTES } from "./notes.ts";

export const LABELS = { figures: { ...ROOM_LOAD_FIGURES, ...FIGURES }, checks: {}, notes: { ...ROOM_LOAD_NOTES, ...NOTES } };
export type IssoLabels = typeof LABELS;
