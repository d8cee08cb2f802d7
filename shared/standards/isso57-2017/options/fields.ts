import type * as z from "zod";
import { group, list, quantity, reference } from "../../../model/fields.ts";
import { t, type Text } from "../../../text/text.ts";

export const spaceField = reference(t("Space", "Приміщення", "Помещение", { nl: "Ruimte" }), "spaces");

/** In a list of things that stand in a room. It may be left out where there is only one heated room. */
export const inRoom = { space: spaceField.optional() };

export const massFields = {
  mass: quantity(t("Mass", "Маса", "Масса", { nl: "Massa" }), "kg", { above: 0, max: 1e10 }),
  specificHeat: quantity(
    t("Specific heat", "Питома теплоємність", "Удельная теплоёмкость", { nl: "Soortelijke warmte" }),
    "J/(kg·K)",
    { min: 100, max: 5000 },
  ),
};

export const massesField = list(
  t("Machines and stored goods", "Обладнання та товари", "Оборудование и товары", { nl: "Machines en opslag" }),
  group(t("Machine or goods", "Обладнання чи товар", "Оборудование или товар", { nl: "Machine of opslag" }), {
    ...inRoom,
    ...massFields,
  }),
  2500,
);

export function airFlow(label: Text): z.ZodNumber {
  return quantity(label, "m³/h", { min: 0, max: 10_000_000 });
}

export function distance(label: Text, max: number): z.ZodNumber {
  return quantity(label, "m", { min: 0, max, hint: "millimetres?" });
}

export const infiltrationRateField = quantity(
  t("Infiltration rate", "Кратність інфільтрації", "Кратность инфильтрации", { nl: "Infiltratievoud" }),
  "1/h",
  { min: 0, max: 20 },
);
