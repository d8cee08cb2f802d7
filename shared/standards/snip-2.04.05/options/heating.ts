import { choice, count, flag, group, identifier, list, quantity, text } from "../../../model/fields.ts";
import { t, verbatim } from "../../../text/text.ts";
import { CATEGORIES, EMITTERS, SYSTEMS } from "../labels/heating.ts";
import { heatFlow, millimetres, MOST_ITEMS, spaceField } from "./common.ts";

/** Given for the building, and again for any room that differs. */
export const installationFields = {
  system: choice(t("Heating system", "Система опалення", "Система отопления"), SYSTEMS).optional(),
  emitter: choice(t("Emitters", "Опалювальні прилади", "Отопительные приборы"), EMITTERS).optional(),
  supplyTemperature: quantity(
    t(
      "Supply water, steam or air",
      "Температура води, пари чи повітря на подачі",
      "Температура воды, пара или воздуха на подаче",
    ),
    "°C",
    { min: 20, max: 250, hint: "kelvin or °F?" },
  ).optional(),
  surfaceTemperature: quantity(
    t(
      "Surface of electric, gas or built-in heaters",
      "Температура тепловіддавальної поверхні",
      "Температура теплоотдающей поверхности",
    ),
    "°C",
    { min: 20, max: 1200 },
  ).optional(),
  supplyLimit: quantity(
    t(
      "Supply limit from the main clauses",
      "Гранична температура подачі за основними розділами",
      "Предельная температура подачи по основным разделам",
    ),
    "°C",
    { min: 20, max: 250, hint: "kelvin or °F?" },
  ).optional(),
  surfaceLimit: quantity(
    t(
      "Surface limit from the main clauses",
      "Гранична температура поверхні за основними розділами",
      "Предельная температура поверхности по основным разделам",
    ),
    "°C",
    { min: 20, max: 1200 },
  ).optional(),
  explosionProof: flag(t("Explosion-proof heaters", "Вибухозахищене виконання", "Взрывозащищённое исполнение")).optional(),
  placement: choice(t("Where emitters stand", "Розміщення приладів", "Размещение приборов"), {
    "outer-wall": t(
      "At an outer wall or under a window",
      "Біля зовнішньої стіни чи під вікном",
      "У наружной стены или под окном",
    ),
    glazing: t("At glazing", "Біля скління", "У остекления"),
    "inner-wall": t("At an inner wall", "Біля внутрішньої стіни", "У внутренней стены"),
  }).optional(),
  placementFactor: quantity(
    t("β₂ of emitters not in table 2", "β₂ приладів, яких немає в таблиці 2", "β₂ приборов, которых нет в таблице 2"),
    "",
    { min: 1, max: 1.5 },
  ).optional(),
  category: choice(
    t("Room type of appendix 11", "Тип приміщення за додатком 11", "Тип помещения по приложению 11"),
    CATEGORIES,
  ).optional(),
};

const mainsLoss = heatFlow(
  t(
    "Loss from mains in unheated spaces, Q₂",
    "Втрати магістралей у неопалюваних приміщеннях, Q₂",
    "Потери магистралей в неотапливаемых помещениях, Q₂",
  ),
).optional();

export const heatingField = group(t("Heating", "Опалення", "Отопление"), {
  ...installationFields,
  piping: choice(t("Piping", "Схема системи", "Схема системы"), {
    "two-pipe": t("Two pipes", "Двотрубна", "Двухтрубная"),
    "one-pipe": t("One pipe", "Однотрубна", "Однотрубная"),
    flat: t("A flat's own system", "Квартирна", "Квартирная"),
  }).optional(),
  concealedWelded: flag(
    t(
      "Hot pipes are welded, and concealed or insulated",
      "Гарячі труби зварні, приховані чи ізольовані",
      "Горячие трубы сварные, скрыты или изолированы",
    ),
  ).optional(),
  returnTemperature: quantity(t("Return water", "Температура зворотної води", "Температура обратной воды"), "°C", {
    min: 10,
    max: 150,
  }).optional(),
  sizeStep: quantity(
    t("Step between emitter sizes", "Крок номенклатурного ряду приладів", "Шаг номенклатурного ряда приборов"),
    "W",
    { min: 10, max: 300, hint: "table 1 of appendix 12 ends there" },
  ).optional(),
  mainsLoss,
  fireResistance: choice(
    t("Building's fire-resistance degree", "Ступінь вогнестійкості будинку", "Степень огнестойкости здания"),
    {
      I: verbatim("I"),
      II: verbatim("II"),
      III: verbatim("III"),
      IIIa: verbatim("IIIа"),
      IIIb: verbatim("IIIб"),
      IV: verbatim("IV"),
      IVa: verbatim("IVа"),
      V: verbatim("V"),
    },
  ).optional(),
});

const branchName = t("Branch or riser", "Гілка чи стояк", "Ветвь или стояк");

export const branchesField = list(
  t("Branches and risers", "Гілки та стояки", "Ветви и стояки"),
  group(branchName, {
    id: identifier(),
    spaces: list(t("Rooms served", "Приміщення, які обслуговує", "Обслуживаемые помещения"), spaceField, MOST_ITEMS, 1),
    temperatureDrop: quantity(t("Temperature drop", "Перепад температур", "Перепад температур"), "K", {
      min: 1,
      max: 120,
    }).optional(),
    mainsLoss,
  }),
  MOST_ITEMS,
);

export const pipesField = list(
  t("Pipes", "Труби", "Трубы"),
  group(t("Pipe", "Труба", "Труба"), {
    id: identifier(),
    branch: text(branchName, 100).optional(),
    flow: quantity(t("Water flow", "Витрата води", "Расход воды"), "kg/h", { min: 0, max: 10_000_000 }).optional(),
    velocity: quantity(t("Water velocity", "Швидкість води", "Скорость воды"), "m/s", { min: 0, max: 20 }).optional(),
    bore: millimetres(t("Inner diameter", "Внутрішній діаметр", "Внутренний диаметр"), 4, 1500).optional(),
    noiseLevel: quantity(
      t("Noise permitted in its quietest room", "Найменший допустимий рівень шуму", "Наименьший допустимый уровень шума"),
      "dB",
      { min: 10, max: 120 },
    ).optional(),
    localResistance: quantity(
      t(
        "Greatest local resistance within 30 m",
        "Найбільший місцевий опір у межах 30 м",
        "Наибольшее местное сопротивление в пределах 30 м",
      ),
      "",
      { min: 0, max: 1000 },
    ).optional(),
    valves: choice(t("Valves", "Арматура", "Арматура"), {
      cocks: t("Plug, three-way or double-regulating cocks", "Крани", "Краны"),
      globe: t("Globe valves", "Вентилі", "Вентили"),
    }).optional(),
  }),
  MOST_ITEMS,
);

const PROTECTION = {
  unprotected: t("Combustible, unprotected", "Горюча, незахищена", "Горючая, незащищённая"),
  protected: t("Combustible, protected", "Горюча, захищена", "Горючая, защищённая"),
  fireproof: t("Non-combustible", "Негорюча", "Негорючая"),
};

const stove = group(t("Stove or flue", "Піч чи димовий канал", "Печь или дымовой канал"), {
  id: identifier(),
  wallThickness: millimetres(t("Thickness of its wall", "Товщина стінки печі", "Толщина стенки печи"), 1, 1000).optional(),
  recess: choice(t("Gap to the wall", "Відступка", "Отступка"), {
    open: t("Open", "Відкрита", "Открытая"),
    closed: t("Closed", "Закрита", "Закрытая"),
  }).optional(),
  wall: choice(t("Wall beside it", "Стіна поруч", "Стена рядом"), PROTECTION).optional(),
  wallFireRating: quantity(t("That wall's fire rating", "Межа вогнестійкості стіни", "Предел огнестойкости стены"), "h", {
    min: 0,
    max: 12,
    hint: "minutes?",
  }).optional(),
  clearance: millimetres(t("Distance to that wall", "Відстань до стіни", "Расстояние до стены"), 0, 10_000).optional(),
  structure: choice(
    t("Structure that it passes through", "Конструкція біля розділки", "Конструкция у разделки"),
    PROTECTION,
  ).optional(),
  firestop: millimetres(
    t("Firestop, with the stove's wall", "Розділка разом зі стінкою печі", "Разделка вместе со стенкой печи"),
    0,
    10_000,
  ).optional(),
  protectionMargin: millimetres(
    t("Protection's reach beyond the stove", "Вихід захисту за габарити печі", "Выход защиты за габариты печи"),
    0,
    10_000,
  ).optional(),
});

export const stoveHeatingField = group(t("Stove heating", "Пічне опалення", "Печное отопление"), {
  buildingType: choice(t("Building type of appendix 15", "Тип будинку за додатком 15", "Тип здания по приложению 15"), {
    "dwelling-or-office": t("Dwelling or office", "Житловий, адміністративний", "Жилое, административное"),
    hostel: t("Hostel", "Гуртожиток", "Общежитие"),
    baths: t("Baths", "Лазня", "Баня"),
    service: t(
      "Outpatient clinic, sports, small services, post office",
      "Поліклініка, спорт, побутове обслуговування, зв’язок",
      "Поликлиника, спорт, бытовое обслуживание, связь",
    ),
    workshop: t("Rooms of categories Г and Д", "Приміщення категорій Г і Д", "Помещения категорий Г и Д"),
    club: t("Club", "Клуб", "Клуб"),
    school: t("School with no dormitory", "Школа без спальних корпусів", "Школа без спальных корпусов"),
    preschool: t("Day nursery", "Денний дошкільний заклад", "Дошкольное учреждение дневного пребывания"),
    catering: t("Catering", "Громадське харчування", "Общественное питание"),
    transport: t("Transport", "Транспорт", "Транспорт"),
    other: t("None of these", "Інший", "Другое"),
  }).optional(),
  places: count(t("Places", "Кількість місць", "Число мест"), 1, 100_000).optional(),
  stoves: list(t("Stoves and flues", "Печі та димові канали", "Печи и дымовые каналы"), stove, MOST_ITEMS).optional(),
});
