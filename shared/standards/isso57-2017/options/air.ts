import { airTemperature, area, choice, flag, fraction, group, list, quantity } from "../../../model/fields.ts";
import { t, verbatim } from "../../../text/text.ts";
import { distance, inRoom } from "./fields.ts";

/** What a utility building's infiltration hangs on. */
export const shellFields = {
  qv10: quantity(
    t(
      "Air permeability qv10 per floor area",
      "Повітропроникність qv10 на площу підлоги",
      "Воздухопроницаемость qv10 на площадь пола",
      { nl: "Luchtdoorlatendheid qv10" },
    ),
    "dm³/(s·m²)",
    { min: 0, max: 20 },
  ).optional(),
  topFloorHeight: distance(
    t("Height of the top storey's floor", "Висота підлоги верхнього поверху", "Высота пола верхнего этажа", {
      nl: "Hoogte van de bovenste vloer",
    }),
    900,
  ).optional(),
  length: distance(
    t("Length of the building", "Довжина будинку", "Длина здания", { nl: "Lengte van het gebouw" }),
    2000,
  ).optional(),
  width: distance(
    t("Width of the building", "Ширина будинку", "Ширина здания", { nl: "Breedte van het gebouw" }),
    2000,
  ).optional(),
  form: choice(
    t("Form (tables 3.7 and 3.10)", "Тип будинку (таблиці 3.7 і 3.10)", "Тип здания (таблицы 3.7 и 3.10)", {
      nl: "Gebouwtype (tabel 3.7 en 3.10)",
    }),
    {
      "pitched-roof": t("One storey, pitched roof", "Один поверх, скатний дах", "Один этаж, скатная крыша"),
      "half-flat-roof": t("One storey, half-flat roof", "Один поверх, напівплоский дах", "Один этаж, наполовину плоская крыша"),
      "flat-roof": t("One storey, flat roof", "Один поверх, плоский дах", "Один этаж, плоская крыша"),
      "multi-storey": t("Several storeys", "Кілька поверхів", "Несколько этажей"),
      gallery: t(
        "Several storeys, a gallery on one side",
        "Кілька поверхів, галерея з одного боку",
        "Несколько этажей, галерея с одной стороны",
      ),
      "double-skin-divided": t(
        "Double skin, divided cavity",
        "Подвійний фасад, розділений прошарок",
        "Двойной фасад, разделённая прослойка",
      ),
      "double-skin-continuous": t(
        "Double skin, continuous cavity",
        "Подвійний фасад, суцільний прошарок",
        "Двойной фасад, сплошная прослойка",
      ),
    },
  ).optional(),
  position: choice(
    t("Position (table 3.9)", "Розташування (таблиця 3.9)", "Расположение (таблица 3.9)", { nl: "Ligging (tabel 3.9)" }),
    {
      terraced: t("One storey, between others", "Один поверх, між іншими", "Один этаж, между другими"),
      end: t("One storey, at an end or corner", "Один поверх, крайній чи кутовий", "Один этаж, крайнее или угловое"),
      detached: t("One storey, detached", "Один поверх, окремий", "Один этаж, отдельно стоящее"),
      "whole-building": t("All of several storeys", "Усі поверхи", "Все этажи"),
      "top-storey": t("Top storey", "Верхній поверх", "Верхний этаж"),
      "middle-storey": t("Middle storey", "Проміжний поверх", "Промежуточный этаж"),
      "ground-storey": t("Ground storey", "Нижній поверх", "Нижний этаж"),
    },
  ).optional(),
};

export const infiltrationSchema = group(t("Infiltration", "Інфільтрація", "Инфильтрация", { nl: "Infiltratie" }), {
  boxShaped: flag(
    t("Box-shaped (table 3.4)", "Коробчаста форма (таблиця 3.4)", "Коробчатая форма (таблица 3.4)", {
      nl: "Doosvormig (tabel 3.4)",
    }),
  ).optional(),
  smokeVents: flag(t("Has smoke vents", "Є димові люки", "Есть дымовые люки", { nl: "Met brandkleppen" })).optional(),
  opposingDoors: flag(
    t("Has doors that face each other", "Є двері одні навпроти одних", "Есть двери друг напротив друга", {
      nl: "Met tegenover elkaar gelegen deuren",
    }),
  ).optional(),
  ...shellFields,
  shelter: choice(t("Shelter from wind", "Захист від вітру", "Защита от ветра", { nl: "Beschutting" }), {
    none: t("None", "Немає", "Нет"),
    moderate: t("Moderate", "Помірний", "Умеренная"),
    strong: t("Strong", "Сильний", "Сильная"),
  }).optional(),
  facadeLevel: choice(
    t("Part of the facade with the large openings", "Частина фасаду з великими прорізами", "Часть фасада с большими проёмами", {
      nl: "Geveldeel met de grote openingen",
    }),
    {
      low: t("Low", "Нижня", "Нижняя"),
      middle: t("Middle", "Середня", "Средняя"),
      high: t("High", "Верхня", "Верхняя"),
    },
  ).optional(),
});

export const leakageSchema = list(
  t("Leakage by annex C.1", "Нещільності за додатком C.1", "Неплотности по приложению C.1", { nl: "Lekken volgens bijlage C.1" }),
  group(t("A room's leakage", "Нещільності приміщення", "Неплотности помещения", { nl: "Lekken van een ruimte" }), {
    ...inRoom,
    specificArea: quantity(
      t("Leaks per area of outer wall", "Площа нещільностей на площу стін", "Площадь неплотностей на площадь стен", {
        nl: "Lekoppervlak per m² gevel",
      }),
      "cm²/m²",
      { min: 0.1, max: 100 },
    ).optional(),
    ventArea: quantity(
      t("Vents in the facades", "Вентиляційні отвори у фасадах", "Вентиляционные отверстия в фасадах", {
        nl: "Ventilatieopeningen in de gevels",
      }),
      "m²",
      { min: 0, max: 10_000 },
    ).optional(),
    facesEast: flag(
      t("Open to the east or north-east", "Відкрите на схід чи північний схід", "Открыто на восток или северо-восток", {
        nl: "Op het oosten of noordoosten",
      }),
    ).optional(),
    windFactor: quantity(t("Y of table C.1", "Y за таблицею C.1", "Y по таблице C.1", { nl: "Y uit tabel C.1" }), "", {
      min: 2,
      max: 8,
    }).optional(),
    stackFactor: quantity(t("Yt of table C.2", "Yt за таблицею C.2", "Yt по таблице C.2", { nl: "Yt uit tabel C.2" }), "", {
      min: 6,
      max: 12,
    }).optional(),
    stackHeight: distance(
      t("Height from inlets to outlets", "Висота між припливом і витяжкою", "Высота между притоком и вытяжкой", {
        nl: "Hoogte tussen toevoer en afvoer",
      }),
      200,
    ).optional(),
  }),
  2500,
);

export const openingsSchema = list(
  t("Large openings that stand open (C.2)", "Великі відкриті прорізи (C.2)", "Большие открытые проёмы (C.2)", {
    nl: "Grote open openingen (C.2)",
  }),
  group(t("Large opening", "Великий проріз", "Большой проём", { nl: "Grote opening" }), {
    ...inRoom,
    facade: choice(
      t("Facade, in order around the building", "Фасад, по колу будинку", "Фасад, по кругу здания", { nl: "Gevel" }),
      { a: verbatim("a"), b: verbatim("b"), c: verbatim("c"), d: verbatim("d") },
    ),
    area: area(t("Area", "Площа", "Площадь", { nl: "Oppervlak" })),
    height: distance(
      t("Height of its middle above the floor", "Висота середини над підлогою", "Высота середины над полом", {
        nl: "Hoogte van het midden",
      }),
      200,
    ),
  }),
  2500,
);

const VENTILATION_SYSTEMS = {
  A: t("A: natural supply and extract", "A: природні приплив і витяжка", "A: естественные приток и вытяжка", {
    nl: "A: natuurlijke toe- en afvoer",
  }),
  B: t("B: mechanical supply", "B: механічний приплив", "B: механический приток", { nl: "B: mechanische toevoer" }),
  C: t("C: mechanical extract", "C: механічна витяжка", "C: механическая вытяжка", { nl: "C: mechanische afvoer" }),
  D: t("D: mechanical supply and extract", "D: механічні приплив і витяжка", "D: механические приток и вытяжка", {
    nl: "D: mechanische toe- en afvoer",
  }),
  E: t("E: as C, with local recovery in some rooms", "E: як C, з місцевою рекуперацією", "E: как C, с местной рекуперацией", {
    nl: "E: als C, met lokale WTW",
  }),
};

export const ventilationSchema = group(t("Ventilation", "Вентиляція", "Вентиляция", { nl: "Ventilatie" }), {
  system: choice(t("System", "Система", "Система", { nl: "Systeem" }), VENTILATION_SYSTEMS),
  heatRecovery: fraction(
    t("Temperature efficiency of heat recovery", "Температурний ККД рекуперації", "Температурный КПД рекуперации", {
      nl: "Temperatuurrendement van de WTW",
    }),
  ).optional(),
  returnTemperature: airTemperature(
    t("Temperature of the return air", "Температура витяжного повітря", "Температура вытяжного воздуха", {
      nl: "Retourtemperatuur",
    }),
  ).optional(),
  supplyTemperature: airTemperature(
    t("Supply temperature after preheating", "Температура припливу після підігріву", "Температура притока после подогрева", {
      nl: "Toevoertemperatuur na voorverwarming",
    }),
  ).optional(),
  electricPreheater: flag(
    t("The preheater is electric", "Підігрівач електричний", "Подогреватель электрический", { nl: "Elektrische voorverwarmer" }),
  ).optional(),
});
