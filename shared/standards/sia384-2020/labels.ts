import type { Labels } from "../../assessment/standard.ts";
import { ROOM_LOAD_FIGURES, ROOM_LOAD_NOTES } from "../../physics/room-load/labels.ts";
import { t, type Text } from "../../text/text.ts";

function four(en: string, uk: string, ru: string, de: string): Text {
  return t(en, uk, ru, { de });
}

const figures = {
  ...ROOM_LOAD_FIGURES,
  siteTemperature: {
    label: four(
      "Outdoor temperature at the site",
      "Температура зовні на ділянці",
      "Температура снаружи на участке",
      "Norm-Aussentemperatur am Standort",
    ),
    unit: "°C",
  },
  lossCoefficient: {
    label: four(
      "Heat transfer coefficient",
      "Коефіцієнт тепловтрат",
      "Коэффициент теплопотерь",
      "Gesamt-Wärmetransferkoeffizient",
    ),
    unit: "W/K",
  },
  timeConstant: { label: four("Time constant", "Стала часу", "Постоянная времени", "Zeitkonstante"), unit: "h" },
  inertiaCorrection: {
    label: four(
      "Correction for inertia",
      "Поправка на теплову інерцію",
      "Поправка на тепловую инерцию",
      "Korrektur für die Gebäudeträgheit",
    ),
    unit: "K",
  },
  airHeatCapacity: {
    label: four("Heat capacity of air", "Теплоємність повітря", "Теплоёмкость воздуха", "Wärmespeicherfähigkeit der Luft"),
    unit: "Wh/(m³·K)",
  },
  airFlow: {
    label: four("Least air flow", "Мінімальна витрата повітря", "Минимальный расход воздуха", "Mindest-Luftvolumenstrom"),
    unit: "m³/h",
  },
  unheatedFactor: {
    label: four("Temperature factor", "Температурний коефіцієнт", "Температурный коэффициент", "Temperaturanpassungsfaktor"),
    unit: "",
  },
  temperatureGradient: {
    label: four(
      "Air temperature gradient",
      "Градієнт температури повітря",
      "Градиент температуры воздуха",
      "Lufttemperaturgradient",
    ),
    unit: "K/m",
  },
};

const notes = {
  ...ROOM_LOAD_NOTES,
  "site-temperature-given": four(
    "No climate station is given: the project's design temperature is taken as that of the site, before inertia.",
    "Кліматичну станцію не задано: розрахункову температуру проєкту прийнято за температуру на ділянці без поправки на інерцію.",
    "Климатическая станция не задана: расчётная температура проекта принята за температуру на участке без поправки на инерцию.",
    "Keine Klimastation angegeben: die Auslegungstemperatur des Projekts gilt als die am Standort, ohne Trägheit.",
  ),
  "assumed-inertia": four(
    "The building's inertia is not given: the least favourable, very light, is taken.",
    "Теплову інерцію будинку не задано: прийнято найнесприятливішу, дуже легку.",
    "Тепловая инерция здания не задана: принята наименее благоприятная, очень лёгкая.",
    "Die Gebäudeträgheit fehlt: es gilt die ungünstigste Bauweise, sehr leicht.",
  ),
  "assumed-natural": four(
    "The ventilation concept is not given: natural ventilation is taken.",
    "Схему вентиляції не задано: прийнято природну.",
    "Схема вентиляции не задана: принята естественная.",
    "Das Lüftungskonzept fehlt: es gilt natürliche Lüftung.",
  ),
  "assumed-airtight": four(
    "As a new building, it is taken to meet the airtightness limits of table 5.",
    "Прийнято, що новий будинок відповідає вимогам герметичності таблиці 5.",
    "Принято, что новое здание отвечает требованиям герметичности таблицы 5.",
    "Als Neubau erfüllt das Gebäude die Luftdichtheit nach Tabelle 5.",
  ),
  "assumed-old": four(
    "The building is not stated to be new or airtight: table 5's rates for old buildings are taken.",
    "Будинок не зазначено як новий чи герметичний: прийнято кратності таблиці 5 для старих будинків.",
    "Здание не указано как новое или герметичное: приняты кратности таблицы 5 для старых зданий.",
    "Das Gebäude ist weder als neu noch als luftdicht angegeben: es gelten die Altbauwerte der Tabelle 5.",
  ),
  "assumed-supplied": four(
    "No room states its supply air, so every room with an opening to outdoors counts as supplied.",
    "Приплив не задано для жодного приміщення, тож прийнято, що він є в усіх із зовнішніми прорізами.",
    "Приток не задан ни для одного помещения, поэтому принято, что он есть во всех с наружными проёмами.",
    "Kein Raum nennt seine Zuluft: alle mit Aussenbezug gelten als Räume mit Zuluft.",
  ),
  "assumed-temperature": four(
    "A room with no temperature of its own takes the building's {value} °C.",
    "Для приміщень без власної температури прийнято температуру будинку, {value} °C.",
    "Для помещений без собственной температуры принята температура здания, {value} °C.",
    "Räume ohne eigene Temperatur erhalten die {value} °C des Gebäudes.",
  ),
  "assumed-leaky": four(
    "The air changes of this unheated space are not given: table 4's column for more than 0.5 per hour is taken.",
    "Повітрообмін неопалюваного приміщення не задано: прийнято стовпець таблиці 4 для кратності понад 0,5.",
    "Воздухообмен неотапливаемого помещения не задан: принят столбец таблицы 4 для кратности более 0,5.",
    "Der Luftwechsel dieses unbeheizten Raums fehlt: es gilt die Spalte über 0.5 pro Stunde der Tabelle 4.",
  ),
  "assumed-one-side": four(
    "In table 4, the walls with no orientation count together as one face toward heated rooms.",
    "У таблиці 4 стіни без орієнтації разом вважаються однією гранню до опалюваних приміщень.",
    "В таблице 4 стены без ориентации вместе считаются одной гранью к отапливаемым помещениям.",
    "In Tabelle 4 zählen die Wände ohne Orientierung zusammen als eine Fläche gegen beheizt.",
  ),
  "assumed-still": four(
    "An unheated space with elements of its own is balanced by annex A, which leaves its ventilation out.",
    "Температуру неопалюваного приміщення з власними елементами визначено за додатком A, без урахування вентиляції.",
    "Температура неотапливаемого помещения с собственными элементами найдена по приложению A, без учёта вентиляции.",
    "Ein unbeheizter Raum mit eigenen Bauteilen wird nach Anhang A bilanziert, ohne seine Lüftung.",
  ),
  "assumed-emitter": four(
    "The emitter of this high room is not given: the steepest gradient of table 9 is taken.",
    "Опалювальні прилади високого приміщення не задано: прийнято найбільший градієнт таблиці 9.",
    "Отопительные приборы высокого помещения не заданы: принят наибольший градиент таблицы 9.",
    "Die Wärmeabgabe dieses hohen Raums fehlt: es gilt der grösste Gradient der Tabelle 9.",
  ),
  "gains-agreed": four(
    "Heat gains are counted. They must be permanent, and agreed with the client.",
    "Теплонадходження враховано. Вони мають бути постійними й погодженими із замовником.",
    "Теплопоступления учтены. Они должны быть постоянными и согласованными с заказчиком.",
    "Wärmeeinträge sind berücksichtigt. Sie müssen permanent anfallen und mit der Bauherrschaft vereinbart sein.",
  ),
  "gains-in-dwelling": four(
    "Dwellings as a rule have no permanent heat gains (2.4).",
    "У житлі зазвичай немає постійних теплонадходжень (2.4).",
    "В жилье обычно нет постоянных теплопоступлений (2.4).",
    "In Wohnungen gibt es in der Regel keine permanenten Wärmeeinträge (2.4).",
  ),
  "surplus-gains": four(
    "The gains exceed the room's losses by {surplus} W, and (13) takes that off the building's load too. Lower them unless this heat reaches other rooms.",
    "Надходження перевищують втрати приміщення на {surplus} Вт, і (13) віднімає це й від навантаження будинку. Зменште їх, якщо це тепло не потрапляє до інших приміщень.",
    "Поступления превышают потери помещения на {surplus} Вт, и (13) вычитает это и из нагрузки здания. Уменьшите их, если это тепло не попадает в другие помещения.",
    "Die Einträge übersteigen die Verluste des Raums um {surplus} W, und (13) zieht das auch von der Gebäudeheizlast ab. Sie sind zu kürzen, wenn diese Wärme keine anderen Räume erreicht.",
  ),
  "barely-heated": four(
    "Below 10 °C a room is no heated room in the sense of 1.1.1.5. It is calculated as one.",
    "Приміщення з температурою нижче 10 °C не є опалюваним за 1.1.1.5. Його розраховано як опалюване.",
    "Помещение с температурой ниже 10 °C не является отапливаемым по 1.1.1.5. Оно рассчитано как отапливаемое.",
    "Unter 10 °C ist ein Raum nach 1.1.1.5 nicht beheizt. Er wird dennoch so gerechnet.",
  ),
  "ventilation-out-of-scope": four(
    "The room is over 4 m high, has a gate or has a high air change. Check its ventilation loss by the detailed method of SN EN 12831-1.",
    "Приміщення вище за 4 м, має ворота або великий повітрообмін. Перевірте вентиляційні втрати детальним методом SN EN 12831-1.",
    "Помещение выше 4 м, имеет ворота или большой воздухообмен. Проверьте вентиляционные потери детальным методом SN EN 12831-1.",
    "Der Raum ist über 4 m hoch, hat ein Tor oder einen hohen Luftwechsel. Lüftungsverlust mit dem detaillierten Verfahren nach SN EN 12831-1 prüfen.",
  ),
  "air-changes-stated": four(
    "The room's stated {given} air changes per hour replace the {table} of table 5.",
    "Задана кратність {given} замінює значення {table} з таблиці 5.",
    "Заданная кратность {given} заменяет значение {table} из таблицы 5.",
    "Der angegebene Luftwechsel von {given} pro Stunde ersetzt den Wert {table} der Tabelle 5.",
  ),
  "supply-without-system": four(
    "The room has supply air, but its ventilation concept has none. The concept's rate is used.",
    "Для приміщення задано приплив, але схема вентиляції його не має. Прийнято кратність за схемою.",
    "Для помещения задан приток, но схема вентиляции его не имеет. Принята кратность по схеме.",
    "Der Raum hat Zuluft, sein Lüftungskonzept aber keine. Es gilt der Luftwechsel des Konzepts.",
  ),
  "single-room": four(
    "With a single naturally ventilated room, table 6 sets the simultaneity to 1. The stated value is not used.",
    "Для єдиного приміщення з природною вентиляцією таблиця 6 дає одночасність 1. Задане значення не використано.",
    "Для единственного помещения с естественной вентиляцией таблица 6 даёт одновременность 1. Заданное значение не использовано.",
    "Bei einem einzigen natürlich belüfteten Raum ist die Gleichzeitigkeit nach Tabelle 6 gleich 1. Die Angabe gilt nicht.",
  ),
  "groundwater-matters": four(
    "An element on the ground has a U-value of 0.4 or more. Groundwater should then be taken into account by SN EN ISO 13370.",
    "Елемент по ґрунту має коефіцієнт U від 0,4. У такому разі слід урахувати ґрунтові води за SN EN ISO 13370.",
    "Элемент по грунту имеет коэффициент U от 0,4. В этом случае следует учесть грунтовые воды по SN EN ISO 13370.",
    "Ein Bauteil im Erdreich hat einen U-Wert von 0.4 oder mehr. Dann ist das Grundwasser nach SN EN ISO 13370 zu berücksichtigen.",
  ),
};

export const LABELS = { figures, checks: {}, notes } satisfies Labels;
