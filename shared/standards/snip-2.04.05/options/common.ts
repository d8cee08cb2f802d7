import type * as z from "zod";
import { quantity, reference } from "../../../model/fields.ts";
import { t, type Text } from "../../../text/text.ts";

export const OPTIONS = "/standards/snip-2.04.05";

/** As many as a project has spaces or elements. */
export const MOST_ITEMS = 50_000;

export const spaceField = reference(t("Space", "Приміщення", "Помещение"), "spaces");

export const heatFlow = (label: Text): z.ZodNumber => quantity(label, "W", { min: 0, max: 100_000_000 });
export const airFlow = (label: Text): z.ZodNumber => quantity(label, "m³/h", { min: 0, max: 10_000_000 });
export const metres = (label: Text, min: number, max: number): z.ZodNumber =>
  quantity(label, "m", { min, max, hint: "millimetres?" });
export const millimetres = (label: Text, min: number, max: number): z.ZodNumber => quantity(label, "mm", { min, max });
