import type * as z from "zod";
import { airTemperature, choice, count, flag, group, identifier, list, quantity, text } from "../../../model/fields.ts";
import { t, type Text } from "../../../text/text.ts";
import { airFlow, heatFlow, millimetres, MOST_ITEMS, spaceField } from "./common.ts";

export const ventilationField = list(
  t("Ventilated rooms", "Вентильовані приміщення", "Вентилируемые помещения"),
  group(t("Ventilated room", "Вентильоване приміщення", "Вентилируемое помещение"), {
    space: spaceField,
    outdoorAir: airFlow(t("Outdoor air", "Зовнішнє повітря", "Наружный воздух")).optional(),
    minutesPerHour: quantity(t("Minutes run in each hour", "Хвилин роботи за годину", "Минут работы в час"), "", {
      min: 1,
      max: 60,
    }).optional(),
    naturalAiring: flag(t("Can be aired by windows", "Є природне провітрювання", "Есть естественное проветривание")).optional(),
    people: count(
      t("People, workplaces or units", "Людей, робочих місць чи одиниць", "Людей, рабочих мест или единиц"),
      0,
      200_000,
    ).optional(),
    shortStay: flag(t("People stay up to 3 hours", "Перебування до 3 годин", "Пребывание до 3 часов")).optional(),
    perPerson: airFlow(t("Required air for each of them", "Норма повітря на кожного", "Норма воздуха на каждого")).optional(),
    perArea: quantity(
      t("Required air per floor area", "Норма повітря на 1 м² підлоги", "Норма воздуха на 1 м² пола"),
      "m³/(h·m²)",
      {
        min: 0,
        max: 1000,
      },
    ).optional(),
    localExtract: airFlow(
      t("Local and process extract", "Місцеві відсмоктувачі й технологія", "Местные отсосы и технология"),
    ).optional(),
  }),
  MOST_ITEMS,
);

/** A property of the air in the occupied zone, in the exhaust above it, and in the supply. */
function states<Field extends z.ZodNumber>(field: (label: Text) => Field): Record<"zone" | "exhaust" | "supply", Field> {
  return {
    zone: field(t("In the occupied zone", "У робочій зоні", "В рабочей зоне")),
    exhaust: field(t("In the exhaust air", "У видалюваному повітрі", "В удаляемом воздухе")),
    supply: field(t("In the supply air", "У припливному повітрі", "В приточном воздухе")),
  };
}

const change = (label: Text): z.ZodOptional<z.ZodNumber> => quantity(label, "K", { min: 0, max: 120 }).optional();
const temperatures = states((label) => quantity(label, "°C", { min: -70, max: 150 }));

export const PERIODS = {
  warm: t("Warm season", "Теплий період", "Тёплый период"),
  transitional: t("Between seasons", "Перехідні умови", "Переходные условия"),
  cold: t("Cold season", "Холодний період", "Холодный период"),
};

export const surplusesField = list(
  t("Surplus heat and moisture", "Надлишки теплоти й вологи", "Избытки теплоты и влаги"),
  group(t("A room in one season", "Приміщення в один період", "Помещение в один период"), {
    id: identifier(),
    space: spaceField,
    period: choice(t("Season", "Період року", "Период года"), PERIODS),
    sensibleHeat: group(t("Sensible heat and temperatures", "Явна теплота й температури", "Явная теплота и температуры"), {
      surplus: heatFlow(t("Surplus, with the sun", "Надлишок із сонячною радіацією", "Избыток с солнечной радиацией")),
      ...temperatures,
      supply: temperatures.supply.optional(),
    }).optional(),
    treatment: group(t("Treatment of the supply air", "Обробка припливного повітря", "Обработка приточного воздуха"), {
      outdoorTemperature: airTemperature(t("Outdoor temperature", "Температура зовні", "Температура снаружи")),
      fanPressure: quantity(t("Fan's total pressure", "Повний тиск вентилятора", "Полное давление вентилятора"), "Pa", {
        min: 0,
        max: 15_000,
      }),
      cooling: change(t("Adiabatic cooling", "Адіабатне охолодження", "Адиабатное охлаждение")),
      humidifying: change(t("Cooling by local humidifiers", "Охолодження дозволоженням", "Охлаждение доувлажнением")),
      heating: change(t("Heating", "Нагрівання", "Нагрев")),
    }).optional(),
    moisture: group(t("Moisture and moisture contents", "Волога й вологовміст", "Влага и влагосодержание"), {
      surplus: quantity(t("Surplus", "Надлишок", "Избыток"), "g/h", { min: 0, max: 100_000_000 }),
      ...states((label) => quantity(label, "g/kg", { min: 0, max: 200 })),
      coldestSurface: airTemperature(
        t(
          "Coldest inner surface, in the cold season",
          "Найхолодніша внутрішня поверхня в холодний період",
          "Самая холодная внутренняя поверхность в холодный период",
        ),
      ).optional(),
    }).optional(),
    totalHeat: group(t("Total heat and enthalpies", "Повна теплота й ентальпії", "Полная теплота и энтальпии"), {
      surplus: heatFlow(t("Surplus", "Надлишок", "Избыток")),
      ...states((label) => quantity(label, "kJ/kg", { min: -80, max: 600 })),
    }).optional(),
  }),
  MOST_ITEMS,
);

const concentration = (label: Text): z.ZodOptional<z.ZodNumber> =>
  quantity(label, "mg/m³", { min: 0, max: 10_000_000 }).optional();

export const pollutantsField = list(
  t("Harmful and explosive substances", "Шкідливі й вибухонебезпечні речовини", "Вредные и взрывоопасные вещества"),
  group(t("Substance", "Речовина", "Вещество"), {
    id: identifier(),
    space: spaceField,
    emission: quantity(t("Emission", "Надходження", "Поступление"), "mg/h", { min: 0, max: 1e12 }),
    limit: concentration(t("Limit in the working zone", "ГДК у робочій зоні", "ПДК в рабочей зоне")),
    exhaust: concentration(t("In the exhaust air", "У видалюваному повітрі", "В удаляемом воздухе")),
    supply: concentration(t("In the supply air", "У припливному повітрі", "В приточном воздухе")),
    flammableLimit: concentration(
      t("Lower flammable limit", "Нижня межа поширення полум’я", "Нижний предел распространения пламени"),
    ),
    additiveGroup: text(t("Group whose effects add up", "Група сумації дії", "Группа суммации действия"), 100).optional(),
  }),
  MOST_ITEMS,
);

const side = (label: Text): z.ZodOptional<z.ZodNumber> => millimetres(label, 20, 10_000).optional();

export const ductsField = list(
  t("Metal ducts", "Металеві повітроводи", "Металлические воздуховоды"),
  group(t("Duct", "Повітровід", "Воздуховод"), {
    id: identifier(),
    diameter: side(t("Diameter", "Діаметр", "Диаметр")),
    width: side(t("Width", "Ширина", "Ширина")),
    height: side(t("Height", "Висота", "Высота")),
    gauge: millimetres(t("Steel thickness", "Товщина сталі", "Толщина стали"), 0.1, 20).optional(),
    welded: flag(t("Welded", "Зварний", "Сварной")).optional(),
    harsh: flag(
      t("Air over 80 °C, or with solids", "Повітря понад 80 °C чи з домішками", "Воздух выше 80 °C или с примесями"),
    ).optional(),
  }),
  MOST_ITEMS,
);
