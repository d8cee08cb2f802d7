import type * as z from "zod";
import { airTemperature, choice, count, flag, group, list, quantity, reference, volume } from "../../../model/fields.ts";
import { t, verbatim } from "../../../text/text.ts";
import { infiltrationSchema, leakageSchema, openingsSchema, shellFields, ventilationSchema } from "./air.ts";
import { airFlow, distance, infiltrationRateField, massesField, spaceField } from "./fields.ts";
import { chartAllowanceField, ductsSchema, materialsSchema, pipesSchema, setbackSchema, surfacesSchema } from "./loads.ts";
import { windowsSchema } from "./windows.ts";

export const OPTIONS = "/standards/isso57-2017";
export const DESIGNATION = verbatim("ISSO 57 (2017)");

export const CATEGORIES = {
  industrial: t("Industrial, or built like it", "Промисловий або подібний", "Промышленное или подобное", {
    nl: "Industriegebouw",
  }),
  utility: t("Utility building", "Громадський будинок", "Общественное здание", { nl: "Utiliteitsgebouw" }),
};

const category = choice(t("Kind of building", "Вид будинку", "Вид здания", { nl: "Soort gebouw" }), CATEGORIES);
const constructionYear = count(t("Year built", "Рік будівництва", "Год постройки", { nl: "Bouwjaar" }), 1000, 2200);

const timeConstant = group(t("Time constant", "Стала часу", "Постоянная времени", { nl: "Tijdconstante" }), {
  thermalMass: choice(t("Thermal mass", "Теплова маса", "Тепловая масса", { nl: "Thermische massa" }), {
    light: t("Light", "Легка", "Лёгкая"),
    medium: t("Medium", "Середня", "Средняя"),
    heavy: t("Heavy", "Важка", "Тяжёлая"),
    layers: t("From the layers", "За шарами", "По слоям"),
  }),
  externalVolume: volume(
    t("Volume by external dimensions", "Об’єм за зовнішніми розмірами", "Объём по наружным размерам", {
      nl: "Inhoud op buitenmaten",
    }),
  ).optional(),
  masses: massesField.optional(),
  covered: list(
    t(
      "Behind carpet, panelling or a false ceiling",
      "Під килимом, панелями чи підвісною стелею",
      "Под ковром, панелями или подвесным потолком",
    ),
    group(t("Covered element", "Закритий елемент", "Закрытый элемент"), {
      element: reference(t("Element", "Елемент", "Элемент"), "elements"),
    }),
    20_000,
  ).optional(),
});

const room = group(t("Room", "Приміщення", "Помещение", { nl: "Vertrek" }), {
  space: spaceField,
  activity: choice(
    t("Activity (table 2.1)", "Характер роботи (таблиця 2.1)", "Характер работы (таблица 2.1)", { nl: "Activiteit (tabel 2.1)" }),
    {
      seated: t("Seated", "Сидяча", "Сидячая"),
      light: t("Seated, with some walking", "Сидяча, іноді ходьба", "Сидячая, иногда ходьба"),
      moderate: t("Light industry", "Легка промислова", "Лёгкая промышленная"),
      heavy: t("Heavy industry", "Важка промислова", "Тяжёлая промышленная"),
      "very-heavy": t("Very heavy work", "Дуже важка", "Очень тяжёлая"),
    },
  ).optional(),
  function: choice(
    t("Function (table 3.11)", "Функція (таблиця 3.11)", "Функция (таблица 3.11)", { nl: "Functie (tabel 3.11)" }),
    {
      assembly: t("Assembly, dining, museum", "Зала, їдальня, музей", "Зал, столовая, музей"),
      spectators: t("Sports spectators", "Глядачі спортивних змагань", "Зрители спортивных соревнований"),
      office: t("Office, meeting, examination", "Офіс, наради, огляд", "Офис, переговоры, осмотр"),
      lodging: t("Hotel room or cell", "Готельний номер чи камера", "Гостиничный номер или камера"),
      ward: t("Ward", "Палата", "Палата"),
      operating: t("Operating theatre", "Операційна", "Операционная"),
      classroom: t("Classroom or lecture hall", "Клас чи аудиторія", "Класс или аудитория"),
      "school-hall": t("School hall or workshop", "Шкільна зала чи майстерня", "Школьный зал или мастерская"),
      sports: t("Sports", "Спорт", "Спорт"),
      industry: t("Industry", "Виробництво", "Производство"),
      shop: t("Shop", "Магазин", "Магазин"),
      garage: t("Parking", "Стоянка", "Стоянка"),
      none: t("No requirement", "Без вимог", "Без требований"),
    },
  ).optional(),
  occupants: count(t("Occupants", "Кількість людей", "Число людей", { nl: "Aantal personen" }), 0, 200_000).optional(),
  infiltrationRate: infiltrationRateField.optional(),
  openDoorFlow: airFlow(
    t("Flow through a door that stays open", "Потік крізь постійно відчинені двері", "Поток через постоянно открытую дверь", {
      nl: "Luchtstroom door een open deur",
    }),
  ).optional(),
  chartAllowance: chartAllowanceField.optional(),
  machinePower: quantity(
    t(
      "Mean power of machines that never stop",
      "Середня потужність машин безперервної дії",
      "Средняя мощность машин непрерывного действия",
      { nl: "Vermogen van continu draaiende machines" },
    ),
    "W",
    { min: 0, max: 100_000_000 },
  ).optional(),
  localExtract: airFlow(t("Local extract", "Місцева витяжка", "Местная вытяжка", { nl: "Lokale afzuiging" })).optional(),
  makeUpTemperature: airTemperature(
    t("Temperature of the air that replaces it", "Температура повітря, що її заміщує", "Температура замещающего её воздуха", {
      nl: "Temperatuur van de vervangende lucht",
    }),
  ).optional(),
});

const unheated = group(t("Unheated space", "Неопалюване приміщення", "Неотапливаемое помещение", { nl: "Onverwarmde ruimte" }), {
  space: spaceField,
  kind: choice(t("Row of table 3.2", "Рядок таблиці 3.2", "Строка таблицы 3.2", { nl: "Rij van tabel 3.2" }), {
    interior: t("Inside the building, no outer walls", "Внутрішнє, без зовнішніх стін", "Внутреннее, без наружных стен"),
    ventilated: t("Ventilated with outdoor air", "Провітрюване зовнішнім повітрям", "Проветриваемое наружным воздухом"),
    "crawl-space": t("Crawl space", "Підпілля", "Подполье"),
    "insulated-roof": t(
      "Over a bare floor, under a roof with Rc ≥ 2.5",
      "Над неутепленим перекриттям, дах із Rc ≥ 2,5",
      "Над неутеплённым перекрытием, крыша с Rc ≥ 2,5",
    ),
    "uninsulated-roof": t(
      "Over a bare floor, under a roof with Rc < 2.5",
      "Над неутепленим перекриттям, дах із Rc < 2,5",
      "Над неутеплённым перекрытием, крыша с Rc < 2,5",
    ),
  }),
});

const neighbour = group(t("Adjoining building", "Прилеглий будинок", "Примыкающее здание", { nl: "Aangrenzend pand" }), {
  space: spaceField,
  category,
  severalDoors: flag(
    t(
      "Industrial: several doors that open",
      "Промислові: кілька дверей, що відчиняються",
      "Промышленные: несколько открываемых дверей",
      {
        nl: "Industrie: meerdere te openen deuren",
      },
    ),
  ).optional(),
  constructionYear: constructionYear.optional(),
  height: distance(
    t("Height of the building", "Висота будинку", "Высота здания", { nl: "Hoogte van het gebouw" }),
    900,
  ).optional(),
  ...shellFields,
  system: ventilationSchema.shape.system.optional(),
  heatRecovery: ventilationSchema.shape.heatRecovery,
  supplyTemperature: ventilationSchema.shape.supplyTemperature,
});

export const optionsSchema = group(DESIGNATION, {
  category: category.optional(),
  constructionYear: constructionYear.optional(),
  timeConstant: timeConstant.optional(),
  bridgeAllowance: quantity(
    t(
      "Allowance for thermal bridges (table 3.1)",
      "Добавка на теплопровідні включення (таблиця 3.1)",
      "Добавка на теплопроводные включения (таблица 3.1)",
      { nl: "Toeslag voor thermische bruggen (tabel 3.1)" },
    ),
    "W/(m²·K)",
    { min: 0, max: 0.5 },
  ).optional(),
  highGroundwater: flag(
    t("Groundwater within 1 m of the floor", "Ґрунтові води ближче 1 м до підлоги", "Грунтовые воды ближе 1 м к полу", {
      nl: "Grondwater binnen 1 m van de vloer",
    }),
  ).optional(),
  infiltrationRate: infiltrationRateField.optional(),
  infiltration: infiltrationSchema.optional(),
  leakage: leakageSchema.optional(),
  openings: openingsSchema.optional(),
  ventilation: ventilationSchema.optional(),
  setback: setbackSchema.optional(),
  materials: materialsSchema.optional(),
  surfaces: surfacesSchema.optional(),
  rooms: list(t("Rooms", "Приміщення", "Помещения", { nl: "Vertrekken" }), room, 2500).optional(),
  unheated: list(
    t("Unheated spaces", "Неопалювані приміщення", "Неотапливаемые помещения", { nl: "Onverwarmde ruimten" }),
    unheated,
    2500,
  ).optional(),
  neighbours: list(
    t("Neighbours by annex F.2", "Сусіди за додатком F.2", "Соседи по приложению F.2", { nl: "Buren volgens bijlage F.2" }),
    neighbour,
    2500,
  ).optional(),
  windows: windowsSchema.optional(),
  pipes: pipesSchema.optional(),
  ducts: ductsSchema.optional(),
  sharedSource: flag(
    t("The same source heats the neighbours", "Те саме джерело опалює сусідів", "Тот же источник отапливает соседей", {
      nl: "Dezelfde opwekker verwarmt de buren",
    }),
  ).optional(),
});

export type Options = z.infer<typeof optionsSchema>;
export type RoomOptions = z.infer<typeof room>;

/** An item of one of the options' lists. */
export type Item<Key extends keyof Options> = NonNullable<Options[Key]> extends (infer One)[] ? One : never;
