import type { Part } from "../model/model.ts";

/** An input that a remedy may move: from its present value toward `limit` in multiples of `step`, or through `values` in turn. */
export type Lever = { pointer: string; step: number; limit: number } | { pointer: string; values: readonly (number | string)[] };

/**
 * What may cure a check: an element's construction (its insulation, its glazing unit or its declared value),
 * any one construction of the envelope, or a list of elements and inputs, tried in order.
 */
export type Cure = Part | "envelope" | readonly (Part | Lever)[];
