import { airTemperature, area, flag, fraction, group, list, quantity } from "../../../model/fields.ts";
import { t } from "../../../text/text.ts";
import { airFlow, distance, inRoom, massesField, massFields } from "./fields.ts";

export const chartAllowanceField = quantity(
  t(
    "Industrial: allowance from charts E.1 to E.3",
    "Промислові: добавка за графіками E.1–E.3",
    "Промышленные: добавка по графикам E.1–E.3",
    { nl: "Industrie: toeslag uit afbeelding E.1 tot E.3" },
  ),
  "W/m²",
  { min: 0, max: 1000 },
);

export const setbackSchema = group(
  t("Setback", "Зниження температури в неробочий час", "Снижение температуры в нерабочее время", { nl: "Bedrijfsbeperking" }),
  {
    optimiser: flag(
      t(
        "An optimising controller starts the heating",
        "Опалення вмикає оптимізувальний регулятор",
        "Отопление включает оптимизирующий регулятор",
        { nl: "Optimaliserende regelaar" },
      ),
    ).optional(),
    ventilationOn: flag(
      t("Mechanical supply runs during reheat", "Приплив працює під час розігріву", "Приток работает во время разогрева", {
        nl: "Mechanische toevoer aan tijdens opwarmen",
      }),
    ).optional(),
    chartAllowance: chartAllowanceField.optional(),
    nightTemperature: quantity(
      t(
        "Industrial: lowest night temperature",
        "Промислові: найнижча нічна температура",
        "Промышленные: наименьшая ночная температура",
        { nl: "Industrie: minimum nachttemperatuur" },
      ),
      "°C",
      { min: 5, max: 30 },
    ).optional(),
    masses: massesField.optional(),
    hours: quantity(
      t("Utility: length of the setback", "Громадські: тривалість зниження", "Общественные: длительность снижения", {
        nl: "Utiliteit: duur van de verlaging",
      }),
      "h",
      { above: 0, max: 62 },
    ).optional(),
    maxCooling: quantity(
      t(
        "Utility: greatest cooling allowed",
        "Громадські: найбільше допустиме охолодження",
        "Общественные: наибольшее допустимое остывание",
        { nl: "Utiliteit: maximale afkoeling" },
      ),
      "K",
      { above: 0, max: 5 },
    ).optional(),
    reheatTime: quantity(
      t("Utility: time to reheat", "Громадські: час розігріву", "Общественные: время разогрева", { nl: "Utiliteit: opwarmtijd" }),
      "h",
      { min: 0.5, max: 24 },
    ).optional(),
    airChanges: quantity(
      t(
        "Utility: air changes during the setback",
        "Громадські: повітрообмін під час зниження",
        "Общественные: воздухообмен во время снижения",
        { nl: "Utiliteit: luchtwisselingen tijdens de verlaging" },
      ),
      "1/h",
      { min: 0.1, max: 0.5 },
    ).optional(),
  },
);

export const materialsSchema = list(
  t("Cold materials brought in", "Холодні матеріали, що надходять", "Поступающие холодные материалы", {
    nl: "Toegevoerde koude materialen",
  }),
  group(t("Delivery", "Партія", "Партия", { nl: "Lading" }), {
    ...inRoom,
    ...massFields,
    temperature: airTemperature(
      t("Temperature on arrival", "Температура під час надходження", "Температура при поступлении", {
        nl: "Temperatuur bij aankomst",
      }),
    ).optional(),
    hours: quantity(t("Time to warm up", "Час нагрівання", "Время нагрева", { nl: "Opwarmtijd" }), "h", {
      min: 0.1,
      max: 500,
      hint: "seconds?",
    }).optional(),
  }),
  2500,
);

export const surfacesSchema = list(
  t(
    "Products or surfaces that are always warm or cold",
    "Постійно теплі чи холодні вироби й поверхні",
    "Постоянно тёплые или холодные изделия и поверхности",
    { nl: "Continu warme of koude vlakken" },
  ),
  group(t("Surface", "Поверхня", "Поверхность", { nl: "Vlak" }), {
    ...inRoom,
    area: area(t("Area", "Площа", "Площадь", { nl: "Oppervlak" })),
    temperature: quantity(
      t("Mean surface temperature", "Середня температура поверхні", "Средняя температура поверхности", {
        nl: "Gemiddelde oppervlaktetemperatuur",
      }),
      "°C",
      { min: -70, max: 500 },
    ),
  }),
  2500,
);

const length = quantity(t("Length", "Довжина", "Длина", { nl: "Lengte" }), "m", { above: 0, max: 100_000 });

export const pipesSchema = list(
  t("Pipes in unheated spaces", "Трубопроводи в неопалюваних приміщеннях", "Трубопроводы в неотапливаемых помещениях", {
    nl: "Leidingen in onverwarmde ruimten",
  }),
  group(t("Pipe", "Трубопровід", "Трубопровод", { nl: "Leiding" }), {
    ...inRoom,
    ambientTemperature: airTemperature(
      t(
        "Temperature around it, if no space is named",
        "Температура довкола, якщо приміщення не вказано",
        "Температура вокруг, если помещение не указано",
        { nl: "Omgevingstemperatuur" },
      ),
    ).optional(),
    length,
    outerDiameter: quantity(t("Outer diameter", "Зовнішній діаметр", "Наружный диаметр", { nl: "Uitwendige diameter" }), "m", {
      min: 0.005,
      max: 1.5,
      hint: "millimetres?",
    }),
    temperature: quantity(
      t("Mean water temperature", "Середня температура теплоносія", "Средняя температура теплоносителя", {
        nl: "Gemiddelde mediumtemperatuur",
      }),
      "°C",
      { min: 20, max: 200 },
    ),
    insulationThickness: distance(
      t("Insulation thickness", "Товщина ізоляції", "Толщина изоляции", { nl: "Isolatiedikte" }),
      0.5,
    ).optional(),
    conductivity: quantity(
      t("Conductivity of the insulation", "Теплопровідність ізоляції", "Теплопроводность изоляции", {
        nl: "Warmtegeleiding van de isolatie",
      }),
      "W/(m·K)",
      { min: 0.01, max: 0.2 },
    ).optional(),
    emissivity: fraction(
      t("Emissivity of the surface", "Ступінь чорноти поверхні", "Степень черноты поверхности", { nl: "Emissiefactor" }),
    ).optional(),
  }),
  500,
);

export const ductsSchema = list(
  t("Warm-air ducts in unheated spaces", "Повітроводи в неопалюваних приміщеннях", "Воздуховоды в неотапливаемых помещениях", {
    nl: "Luchtkanalen in onverwarmde ruimten",
  }),
  group(t("Duct", "Повітровід", "Воздуховод", { nl: "Kanaal" }), {
    length,
    flow: airFlow(t("Air flow", "Витрата повітря", "Расход воздуха", { nl: "Luchtdebiet" })),
    temperatureDrop: quantity(
      t("Temperature drop from chart K.1", "Охолодження за номограмою K.1", "Остывание по номограмме K.1", {
        nl: "Temperatuurdaling uit afbeelding K.1",
      }),
      "K/m",
      { min: 0, max: 10 },
    ),
  }),
  500,
);
