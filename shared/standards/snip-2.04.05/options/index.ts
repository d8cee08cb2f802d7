import type * as z from "zod";
import { flag, group, list, quantity } from "../../../model/fields.ts";
import { t } from "../../../text/text.ts";
import { ductsField, pollutantsField, surplusesField, ventilationField } from "./air.ts";
import { heatFlow, MOST_ITEMS, spaceField } from "./common.ts";
import { branchesField, heatingField, installationFields, pipesField, stoveHeatingField } from "./heating.ts";
import { counterflowField, elementsField, infiltrationField } from "./losses.ts";
import { corridorsField, smokeZonesField } from "./smoke.ts";

export const DESIGNATION = t("SNiP 2.04.05-91*", "СНиП 2.04.05-91*", "СНиП 2.04.05-91*");

const room = group(t("Room", "Приміщення", "Помещение"), {
  space: spaceField,
  corner: flag(t("Corner room", "Кутове приміщення", "Угловое помещение")).optional(),
  temperatureGradient: quantity(
    t("Rise in temperature with height", "Зростання температури з висотою", "Рост температуры по высоте"),
    "K/m",
    { min: 0, max: 5 },
  ).optional(),
  pipeHeat: heatFlow(
    t("Heat from pipes in it, Q₃", "Теплота від труб у приміщенні, Q₃", "Теплота от труб в помещении, Q₃"),
  ).optional(),
  ...installationFields,
});

export const optionsSchema = group(DESIGNATION, {
  counterflow: counterflowField.optional(),
  standardDesign: flag(
    t("Standard design, for any orientation", "Типовий проєкт для будь-якої орієнтації", "Типовой проект для любой ориентации"),
  ).optional(),
  rooms: list(t("Details of rooms", "Додаткові дані приміщень", "Дополнительные данные помещений"), room, MOST_ITEMS).optional(),
  elements: elementsField.optional(),
  infiltration: infiltrationField.optional(),
  heating: heatingField.optional(),
  branches: branchesField.optional(),
  pipes: pipesField.optional(),
  stoveHeating: stoveHeatingField.optional(),
  ventilation: ventilationField.optional(),
  surpluses: surplusesField.optional(),
  pollutants: pollutantsField.optional(),
  ducts: ductsField.optional(),
  corridors: corridorsField.optional(),
  smokeZones: smokeZonesField.optional(),
});

export type Options = z.infer<typeof optionsSchema>;

type ListName = { [Key in keyof Options]-?: NonNullable<Options[Key]> extends unknown[] ? Key : never }[keyof Options];

/** An item of a list, with its place in the project. */
export type Placed<Item> = Item & { pointer: string };

export type Entry<Name extends ListName> = Placed<NonNullable<Options[Name]>[number]>;
