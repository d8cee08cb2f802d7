import type * as z from "zod";
import { choice, count, flag, fraction, group, list, quantity, reference } from "../../model/fields.ts";
import { LIST_LIMITS } from "../../model/description.ts";
import { t, verbatim } from "../../text/text.ts";

export const OPTIONS = "/standards/sia384-2020";

const inertia = choice(
  t("Construction type (table 7)", "Масивність конструкцій (таблиця 7)", "Массивность конструкций (таблица 7)", {
    de: "Bauweise (Tabelle 7)",
  }),
  {
    heavy: t("Heavy", "Важка", "Тяжёлая"),
    medium: t("Medium", "Середня", "Средняя"),
    light: t("Light", "Легка", "Лёгкая"),
    "very-light": t("Very light", "Дуже легка", "Очень лёгкая"),
  },
);

const timeConstant = quantity(t("Time constant τ", "Стала часу τ", "Постоянная времени τ"), "h", {
  above: 0,
  max: 5000,
  hint: "seconds?",
});

const ventilation = choice(t("Ventilation concept", "Схема вентиляції", "Схема вентиляции", { de: "Lüftungskonzept" }), {
  natural: t("Natural", "Природна", "Естественная"),
  "heat-recovery": t("Simple system with heat recovery", "Проста система з рекуперацією", "Простая система с рекуперацией"),
  "heated-supply": t(
    "Supply air within 3 K of the room",
    "Приплив, холодніший щонайбільше на 3 К",
    "Приток холоднее не более чем на 3 К",
  ),
  extract: t("Continuous extract", "Постійна витяжка", "Постоянная вытяжка"),
});

const activity = choice(
  t("Main activity in high rooms", "Основна діяльність у високих приміщеннях", "Основная деятельность в высоких помещениях", {
    de: "Tätigkeit in hohen Räumen",
  }),
  {
    seated: t("Seated", "Сидячи", "Сидя"),
    standing: t("Standing", "Стоячи", "Стоя"),
  },
);

const room = group(t("Space (SIA 384/2)", "Приміщення (SIA 384/2)", "Помещение (SIA 384/2)"), {
  space: reference(t("Space", "Приміщення", "Помещение"), "spaces"),
  inertia: inertia.optional(),
  timeConstant: timeConstant.optional(),
  ventilation: ventilation.optional(),
  activity: activity.optional(),
  destratified: flag(
    t(
      "Warm-air heating with destratification",
      "Повітряне опалення з дестратифікацією",
      "Воздушное отопление с дестратификацией",
    ),
  ).optional(),
  insideEnvelope: flag(
    t(
      "Unheated, but inside the thermal envelope",
      "Без опалення, але в межах теплової оболонки",
      "Без отопления, но внутри тепловой оболочки",
    ),
  ).optional(),
  frostProtection: flag(t("Kept at 5 °C or more", "Захищене від замерзання (5 °C)", "Защищено от замерзания (5 °C)")).optional(),
  heatedFaces: count(
    t(
      "Faces toward heated rooms (table 4)",
      "Граней до опалюваних приміщень (таблиця 4)",
      "Граней к отапливаемым помещениям (таблица 4)",
    ),
    1,
    12,
  ).optional(),
  separatePlant: flag(
    t("A neighbour on another heating plant", "Сусід з іншим джерелом тепла", "Сосед с другим источником тепла"),
  ).optional(),
});

export const optionsSchema = group(verbatim("SIA 384/2:2020"), {
  station: group(
    t("Climate station (SIA 2028)", "Кліматична станція (SIA 2028)", "Климатическая станция (SIA 2028)", {
      de: "Klimastation (SIA 2028)",
    }),
    {
      designTemperature: quantity(
        t("Design outdoor temperature", "Розрахункова температура зовні", "Расчётная температура снаружи"),
        "°C",
        { min: -40, max: 5 },
      ),
      altitude: quantity(t("Altitude", "Висота над рівнем моря", "Высота над уровнем моря"), "m", { min: 0, max: 5000 }),
    },
  ).optional(),
  inertia: inertia.optional(),
  timeConstant: timeConstant.optional(),
  heatCapacity: quantity(t("Effective heat capacity", "Ефективна теплоємність", "Эффективная теплоёмкость"), "Wh/K", {
    above: 0,
    max: 1e9,
  }).optional(),
  ventilation: ventilation.optional(),
  airtight: flag(
    t(
      "Meets the airtightness limits for new buildings",
      "Відповідає нормам герметичності для нових будинків",
      "Отвечает нормам герметичности для новых зданий",
      { de: "Luftdicht wie ein Neubau" },
    ),
  ).optional(),
  simultaneity: fraction(
    t(
      "Simultaneity of ventilation (table 6)",
      "Коефіцієнт одночасності вентиляції (таблиця 6)",
      "Коэффициент одновременности вентиляции (таблица 6)",
      { de: "Gleichzeitigkeit der Lüftung (Tabelle 6)" },
    ),
  ).optional(),
  groundwaterFactor: quantity(
    t("Groundwater factor (ISO 13370)", "Коефіцієнт ґрунтових вод (ISO 13370)", "Коэффициент грунтовых вод (ISO 13370)", {
      de: "Grundwasserfaktor (ISO 13370)",
    }),
    "",
    { min: 1, max: 5 },
  ).optional(),
  activity: activity.optional(),
  rooms: list(
    t("Spaces with settings of their own", "Приміщення з власними параметрами", "Помещения с собственными параметрами"),
    room,
    LIST_LIMITS.spaces,
  ).optional(),
});

export type Options = z.infer<typeof optionsSchema>;
export type RoomOptions = z.infer<typeof room>;
export type Concept = z.infer<typeof ventilation>;
export type Inertia = z.infer<typeof inertia>;
