import type * as z from "zod";
import { choice, group, list, quantity, reference } from "../../model/fields.ts";
import { t } from "../../text/text.ts";

export const OPTIONS = "/standards/sp345-2017";

const pipe = group(t("Pipe", "Трубопровід", "Трубопровод"), {
  space: reference(t("Attic, if there are several", "Горище, якщо їх кілька", "Чердак, если их несколько"), "spaces").optional(),
  diameter: quantity(t("Nominal size", "Умовний діаметр", "Условный диаметр"), "mm", { min: 5, max: 1000 }),
  length: quantity(t("Length", "Довжина", "Длина"), "m", { above: 0, max: 10_000, hint: "millimetres?" }),
  temperature: quantity(
    t("Mean water temperature", "Середня температура теплоносія", "Средняя температура теплоносителя"),
    "°C",
    {
      min: 25,
      max: 150,
    },
  ),
  heatFlow: quantity(
    t(
      "Heat flow in air at 18 °C, instead of table 11.2",
      "Тепловий потік за 18 °C, замість таблиці 11.2",
      "Тепловой поток при 18 °C, вместо таблицы 11.2",
    ),
    "W/m",
    { min: 0, max: 300 },
  ).optional(),
});

const COOKERS = { gas: t("Gas", "Газові", "Газовые"), electric: t("Electric", "Електричні", "Электрические") };

export const optionsSchema = group(t("SP 345.1325800.2017", "СП 345.1325800.2017", "СП 345.1325800.2017"), {
  cookers: choice(t("Cookers in the flats", "Плити в квартирах", "Плиты в квартирах"), COOKERS),
  exhaustAir: quantity(
    t(
      "Exhaust air per m² of attic, instead of table 11.1",
      "Витяжне повітря на 1 м² горища, замість таблиці 11.1",
      "Вытяжной воздух на 1 м² чердака, вместо таблицы 11.1",
    ),
    "kg/(m²·h)",
    { min: 0, max: 150 },
  ).optional(),
  pipes: list(t("Pipes in the attic", "Трубопроводи на горищі", "Трубопроводы на чердаке"), pipe, 500).optional(),
});

export type Options = z.infer<typeof optionsSchema>;
export type Pipe = z.infer<typeof pipe>;
