import { ROOM_LOAD_NOTES } from "../../../physics/room-load/labels.ts";
import { t } from "../../../text/text.ts";

const assumptions = {
  "assumed-external": t(
    "The convention for areas is not stated: external dimensions are taken (D.3).",
    "Не вказано, за якими розмірами взято площі: прийнято зовнішні (D.3).",
    "Не указано, по каким размерам взяты площади: приняты наружные (D.3).",
  ),
  "assumed-temperature": t(
    "A room with no temperature of its own takes that of table {table} for its use.",
    "Для приміщень без власної температури прийнято значення таблиці {table} за призначенням.",
    "Для помещений без собственной температуры принято значение таблицы {table} по назначению.",
  ),
  "building-temperature": t(
    "A room with no temperature of its own takes the building's {value} °C; a bathroom takes no less than its table value.",
    "Для приміщень без власної температури прийнято температуру будинку, {value} °C; для ванних — не менше табличної.",
    "Для помещений без собственной температуры принята температура здания, {value} °C; для ванных — не меньше табличной.",
  ),
  "assumed-neighbour": t(
    "A neighbour's room with no stated temperature takes that of table D.5.",
    "Для сусідніх приміщень без заданої температури прийнято значення таблиці D.5.",
    "Для соседних помещений без заданной температуры принято значение таблицы D.5.",
  ),
  "assumed-unheated-type": t(
    "The unheated space is taken, by its use, as “{type}” of table D.4: b_u = {value}.",
    "Неопалюване приміщення за призначенням прийнято як «{type}» таблиці D.4: b_u = {value}.",
    "Неотапливаемое помещение по назначению принято как «{type}» таблицы D.4: b_u = {value}.",
  ),
  "assumed-air-changes": t(
    "A room with no air changes of its own takes those of table {table} for its use.",
    "Для приміщень без власної кратності прийнято значення таблиці {table} за призначенням.",
    "Для помещений без собственной кратности принято значение таблицы {table} по назначению.",
  ),
  "assumed-leakage": t(
    "n50 is not given: {value} per hour is taken, from table D.7 for {grade} airtightness.",
    "n50 не задано: прийнято {value} за годину, за таблицею D.7 для герметичності «{grade}».",
    "n50 не задано: принято {value} в час, по таблице D.7 для герметичности «{grade}».",
  ),
  "assumed-shielding": t(
    "The shielding is not given: moderate shielding is taken.",
    "Захищеність від вітру не задано: прийнято помірну.",
    "Защищённость от ветра не задана: принята умеренная.",
  ),
  "assumed-level": t(
    "Where a room's height above ground is not given, it is taken from its storey, or else as the top of the building.",
    "Де висоту приміщення над землею не задано, її прийнято за поверхом, а без нього — за верхом будинку.",
    "Где высота помещения над землёй не задана, она принята по этажу, а без него — по верху здания.",
  ),
  "assumed-natural": t(
    "No supply or extract air is given: the building is taken as naturally ventilated.",
    "Приплив і витяжку не задано: вентиляцію прийнято природною.",
    "Приток и вытяжка не заданы: вентиляция принята естественной.",
  ),
  "assumed-cold-supply": t(
    "The supply air has no stated temperature and no heat recovery: it enters at the outdoor temperature.",
    "Для припливного повітря не задано ні температури, ні рекуперації: воно надходить із температурою зовнішнього.",
    "Для приточного воздуха не заданы ни температура, ни рекуперация: он поступает с температурой наружного.",
  ),
  "assumed-recovered": t(
    "The supply air is taken to reach its temperature by heat recovery or from another system. If this heat source preheats it, give the efficiency of recovery, or 0.",
    "Прийнято, що припливне повітря нагріває рекуператор або інша система. Якщо його гріє це джерело тепла, задайте ефективність рекуперації або 0.",
    "Принято, что приточный воздух нагревает рекуператор или другая система. Если его греет этот источник тепла, задайте эффективность рекуперации или 0.",
  ),
  "shared-by-volume": t(
    "Air flows of the whole building are shared among the rooms by volume (19).",
    "Витрати повітря на весь будинок розподілено між приміщеннями за об’ємом (19).",
    "Расходы воздуха на всё здание распределены между помещениями по объёму (19).",
  ),
  "assumed-continuous": t(
    "No setback is given: the heating is taken to run continuously, with no reheat capacity.",
    "Зниження температури не задано: опалення прийнято безперервним, без запасу на розігрів.",
    "Снижение температуры не задано: отопление принято непрерывным, без запаса на разогрев.",
  ),
  "assumed-mass": t(
    "The building's mass is not given: table D.10b takes it as high, and of table D.10a the largest factor is taken.",
    "Масивність будинку не задано: таблиця D.10b передбачає велику, а з таблиці D.10a прийнято найбільше значення.",
    "Массивность здания не задана: таблица D.10b предполагает большую, а из таблицы D.10a принято наибольшее значение.",
  ),
  "assumed-heater": t(
    "The heating of this high room is not fully described: the largest factor of table B.1 that could apply is taken.",
    "Опалення високого приміщення описано не повністю: прийнято найбільшу з можливих поправок таблиці B.1.",
    "Отопление высокого помещения описано не полностью: принята наибольшая из возможных поправок таблицы B.1.",
  ),
  "assumed-one-opening": t(
    "In table D.3c, an element with no count of openings is one opening. If it stands for several smaller ones, their allowance is higher.",
    "У таблиці D.3c елемент без кількості прорізів вважається одним прорізом. Якщо їх кілька менших, надбавка більша.",
    "В таблице D.3c элемент без числа проёмов считается одним проёмом. Если их несколько меньших, надбавка больше.",
  ),
  "assumed-bare-bridges": t(
    "The thermal bridges are not stated to be insulated: table D.11's higher factors are taken.",
    "Не вказано, що теплопровідні включення утеплено: прийнято більші коефіцієнти таблиці D.11.",
    "Не указано, что теплопроводные включения утеплены: приняты большие коэффициенты таблицы D.11.",
  ),
  "assumed-warmer": t(
    "The room is at least 4 K warmer than the rooms around it: f_Δθ = 1.6 is taken.",
    "Приміщення тепліше за суміжні щонайменше на 4 К: прийнято f_Δθ = 1,6.",
    "Помещение теплее смежных не менее чем на 4 К: принято f_Δθ = 1,6.",
  ),
  "assumed-category": t(
    "The category of air changes is not given: {category} is taken.",
    "Категорію повітрообміну не задано: прийнято {category}.",
    "Категория воздухообмена не задана: принята {category}.",
  ),
  "location-rules": t(
    "The outdoor temperature is that of the UK location, not the project's {value} °C.",
    "Температуру зовні прийнято за містом Великої Британії, а не {value} °C із проєкту.",
    "Температура снаружи принята по городу Великобритании, а не {value} °C из проекта.",
  ),
  "typical-to-outdoors": t(
    "This typical U-value reaches to the outdoor air, with the ground or the void in it, so no reduction is applied.",
    "Цей типовий коефіцієнт U уже враховує ґрунт чи порожнину аж до зовнішнього повітря, тож зниження не застосовано.",
    "Этот типовой коэффициент U уже учитывает грунт или полость до наружного воздуха, поэтому снижение не применено.",
  ),
  "gains-not-counted": t(
    "This standard counts no heat gains, so those that are given are left out.",
    "Ці норми не враховують теплонадходжень, тож задані значення не використано.",
    "Эти нормы не учитывают теплопоступлений, поэтому заданные значения не использованы.",
  ),
  "surfaces-estimated": t(
    "The mean radiant temperature is worked out from the inner surfaces of the elements, without the emitters.",
    "Середню радіаційну температуру визначено за внутрішніми поверхнями елементів, без опалювальних приладів.",
    "Средняя радиационная температура найдена по внутренним поверхностям элементов, без отопительных приборов.",
  ),
};

const warnings = {
  "unknown-unheated": t(
    "Nothing tells this unheated space's temperature, so it counts as outdoors. Give its temperature, its own elements or its row of table D.4.",
    "Температуру неопалюваного приміщення визначити не можна, тож його прийнято як зовнішнє повітря. Задайте температуру, його елементи або рядок таблиці D.4.",
    "Температуру неотапливаемого помещения определить нельзя, поэтому оно принято как наружный воздух. Задайте температуру, его элементы или строку таблицы D.4.",
  ),
  "unheated-without-air": t(
    "The unheated space has no stated air changes, so (7) counts no ventilation and may understate the loss.",
    "Повітрообмін неопалюваного приміщення не задано, тож (7) не враховує вентиляції й може занизити втрати.",
    "Воздухообмен неотапливаемого помещения не задан, поэтому (7) не учитывает вентиляцию и может занизить потери.",
  ),
  "leakage-open-ended": t(
    "Table D.7 sets no upper end for low airtightness, so the infiltration may be understated. Give a measured n50.",
    "Таблиця D.7 не дає верхньої межі для низької герметичності, тож інфільтрацію може бути занижено. Задайте виміряне n50.",
    "Таблица D.7 не даёт верхней границы для низкой герметичности, поэтому инфильтрация может быть занижена. Задайте измеренное n50.",
  ),
  "below-hygienic-flow": t(
    "{flow} m³/h pass through the room, less than the hygienic minimum of {least} m³/h.",
    "Через приміщення проходить {flow} м³/год, менше за гігієнічний мінімум {least} м³/год.",
    "Через помещение проходит {flow} м³/ч, меньше гигиенического минимума {least} м³/ч.",
  ),
  "no-supply-air": t(
    "No supply air is given, so its temperature and the heat recovery have no effect.",
    "Приплив не задано, тож його температура й рекуперація не враховуються.",
    "Приток не задан, поэтому его температура и рекуперация не учитываются.",
  ),
  "supply-below-recovery": t(
    "The supply air is colder than the {value} °C that the heat recovery gives. The building's load follows the efficiency, and may be understated.",
    "Припливне повітря холодніше за {value} °C, які дає рекуперація. Навантаження будинку визначено за її ефективністю і може бути заниженим.",
    "Приточный воздух холоднее {value} °C, которые даёт рекуперация. Нагрузка здания определена по её эффективности и может быть занижена.",
  ),
  "uk-room-unknown": t(
    "Table NA.1a has no row for this room, so it takes the air changes of table D.6, which may be far fewer. Give its room type.",
    "Таблиця NA.1a не має рядка для цього приміщення, тож кратність узято з таблиці D.6, і вона може бути значно меншою. Задайте тип приміщення.",
    "В таблице NA.1a нет строки для этого помещения, поэтому кратность взята из таблицы D.6 и может быть намного меньше. Задайте тип помещения.",
  ),
  "high-room": t(
    "The room is over 5 m high, beyond the basic case. Annex B corrects it roughly; use ISSO 57 (isso57-2017) or a dynamic simulation.",
    "Приміщення вище за 5 м і виходить за межі основного випадку. Додаток B дає наближену поправку; застосуйте ISSO 57 (isso57-2017) або динамічне моделювання.",
    "Помещение выше 5 м и выходит за рамки основного случая. Приложение B даёт приближённую поправку; примените ISSO 57 (isso57-2017) или динамическое моделирование.",
  ),
  "beyond-annex-b": t(
    "Table B.1 does not cover this room: it is over 15 m high, loses over 60 W/m², or has a heater unsuited to its height. Use ISSO 57 (isso57-2017) or a dynamic simulation.",
    "Таблиця B.1 не охоплює цього приміщення: воно вище за 15 м, втрачає понад 60 Вт/м² або має непридатне для такої висоти опалення. Застосуйте ISSO 57 (isso57-2017) або динамічне моделювання.",
    "Таблица B.1 не охватывает это помещение: оно выше 15 м, теряет более 60 Вт/м² или имеет непригодное для такой высоты отопление. Примените ISSO 57 (isso57-2017) или динамическое моделирование.",
  ),
  "radiant-unknown": t(
    "With radiant heating and no mean radiant temperature given, B.2 is not applied, and the ventilation loss may be overstated.",
    "За променевого опалення без заданої середньої радіаційної температури B.2 не застосовано, і вентиляційні втрати може бути завищено.",
    "При лучистом отоплении без заданной средней радиационной температуры B.2 не применён, и вентиляционные потери могут быть завышены.",
  ),
  "simplified-out-of-scope": t(
    "The simplified method is only for dwellings with n50 shown to be below 3 per hour (D.7.1). Use the detailed method.",
    "Спрощений метод придатний лише для житла з підтвердженим n50 менше 3 за годину (D.7.1). Застосуйте детальний метод.",
    "Упрощённый метод пригоден только для жилья с подтверждённым n50 менее 3 в час (D.7.1). Примените детальный метод.",
  ),
  "simplified-ignores-fans": t(
    "The simplified method counts only the least air changes. Give equivalent rates for the ventilation system, or use the detailed method.",
    "Спрощений метод враховує лише мінімальну кратність. Задайте еквівалентні кратності для системи вентиляції або застосуйте детальний метод.",
    "Упрощённый метод учитывает только минимальную кратность. Задайте эквивалентные кратности для системы вентиляции или примените детальный метод.",
  ),
  "simplified-ignores-detail": t(
    "The simplified method takes table D.11's factors in place of the thermal bridges, ground data and adjoining temperatures that are given.",
    "Спрощений метод бере коефіцієнти таблиці D.11 замість заданих теплопровідних включень, даних про ґрунт і суміжних температур.",
    "Упрощённый метод берёт коэффициенты таблицы D.11 вместо заданных теплопроводных включений, данных о грунте и смежных температур.",
  ),
  "reheat-out-of-scope": t(
    "Table D.10 is not meant for this setback or for a dwelling of less than high mass. Work out the reheat factor by a dynamic calculation.",
    "Таблиця D.10 не призначена для такого зниження температури чи для немасивного житла. Визначте потужність на розігрів динамічним розрахунком.",
    "Таблица D.10 не предназначена для такого снижения температуры или для немассивного жилья. Определите мощность на разогрев динамическим расчётом.",
  ),
  "reheat-room-out-of-scope": t(
    "Table D.10 is for rooms up to 3.5 m high and, outside dwellings, at 20 to 22 °C. Work out this room's reheat factor by a dynamic calculation.",
    "Таблиця D.10 призначена для приміщень заввишки до 3,5 м і, поза житлом, із температурою 20–22 °C. Визначте потужність на розігрів динамічним розрахунком.",
    "Таблица D.10 предназначена для помещений высотой до 3,5 м и, вне жилья, с температурой 20–22 °C. Определите мощность на разогрев динамическим расчётом.",
  ),
  "chimney-beyond-table": t(
    "Table NA.1b ends at 70 m³. Its last row is taken for this larger room.",
    "Таблиця NA.1b закінчується на 70 м³. Для цього більшого приміщення прийнято її останній рядок.",
    "Таблица NA.1b заканчивается на 70 м³. Для этого большего помещения принята её последняя строка.",
  ),
  "uk-out-of-scope": t(
    "The UK annex covers loads of up to 45 kW. Use the standard without it, with data from CIBSE Guide A.",
    "Додаток UK охоплює навантаження до 45 кВт. Застосуйте норми без нього, з даними CIBSE Guide A.",
    "Приложение UK охватывает нагрузки до 45 кВт. Примените нормы без него, с данными CIBSE Guide A.",
  ),
};

export const NOTES = { ...ROOM_LOAD_NOTES, ...assumptions, ...warnings };
