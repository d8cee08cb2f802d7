import { t } from "../../../text/text.ts";

/** Appendices 11 to 22. */
export const SYSTEM_NOTES = {
  "category-from-use": t(
    "Rooms with no stated type take the row of appendix 11 that their use and the building's point to, with no flammable goods.",
    "Для приміщень без заданого типу рядок додатка 11 обрано за призначенням, без легкозаймистих матеріалів.",
    "Для помещений без заданного типа строка приложения 11 выбрана по назначению, без легковоспламеняющихся материалов.",
  ),
  "assumed-two-pipes": t(
    "The piping is not given: two pipes, which have the lower limit, are taken.",
    "Схему не задано: прийнято двотрубну, з нижчою граничною температурою.",
    "Схема не задана: принята двухтрубная, с более низкой предельной температурой.",
  ),
  "system-not-listed": t(
    "Appendix 11 does not list this system with these emitters for such a room.",
    "Додаток 11 не передбачає цієї системи з цими приладами для такого приміщення.",
    "Приложение 11 не предусматривает эту систему с этими приборами для такого помещения.",
  ),
  "not-in-stores": t(
    "Stores of this category may not have electric or gas heaters.",
    "На складах цієї категорії електричні й газові прилади не допускаються.",
    "На складах этой категории электрические и газовые приборы не допускаются.",
  ),
  "not-explosion-proof": t(
    "Electric heaters here must be explosion-proof.",
    "Електричні прилади тут мають бути вибухозахищеними.",
    "Электрические приборы здесь должны быть взрывозащищёнными.",
  ),
  "limit-in-body": t(
    "Appendix 11 refers this heating to clause {clauses}, which is not in the text used. State the limit that follows from it.",
    "Додаток 11 відсилає для цього опалення до п. {clauses}, якого немає у використаному тексті. Задайте межу, що з нього випливає.",
    "Приложение 11 отсылает для этого отопления к п. {clauses}, которого нет в использованном тексте. Задайте следующий из него предел.",
  ),
  "stated-limit": t(
    "The limit of {limit} °C is the designer's, and was not checked against the standard.",
    "Межу {limit} °C задав проєктувальник; із нормами її не звірено.",
    "Предел {limit} °C задан проектировщиком и с нормами не сверен.",
  ),
  "stoves-apart": t(
    "Stoves fall under appendices 15 and 16.",
    "Печі перевіряють за додатками 15 і 16.",
    "Печи проверяются по приложениям 15 и 16.",
  ),
  "special-rules": t(
    "Appendix 11 leaves such rooms to special rules.",
    "Додаток 11 відсилає для таких приміщень до спеціальних норм.",
    "Приложение 11 отсылает для таких помещений к специальным нормам.",
  ),
  "no-gas": t(
    "Buildings of this fire-resistance degree may not have gas heaters.",
    "У будинках цього ступеня вогнестійкості газові прилади не допускаються.",
    "В зданиях этой степени огнестойкости газовые приборы не допускаются.",
  ),
  "small-step": t(
    "The step between emitter sizes is below table 1: its first β₁, 1.02, is taken.",
    "Крок ряду приладів менший, ніж у таблиці 1: прийнято її перше значення β₁ = 1,02.",
    "Шаг ряда приборов меньше, чем в таблице 1: принято её первое значение β₁ = 1,02.",
  ),
  "embedded-factors": t(
    "Built-in heating elements take β₁ = 1 and β₂ = {value}.",
    "Для вбудованих нагрівальних елементів прийнято β₁ = 1 і β₂ = {value}.",
    "Для встроенных нагревательных элементов принято β₁ = 1 и β₂ = {value}.",
  ),
  "tabled-placement": t(
    "Emitters that table 2 lists take its β₂, not the stated one.",
    "Для приладів із таблиці 2 прийнято табличний β₂, а не заданий.",
    "Для приборов из таблицы 2 принят табличный β₂, а не заданный.",
  ),
  "no-pipe-heat": t(
    "In rooms with no stated heat from pipes, Q₃ is 0 and the emitters cover the whole loss.",
    "У приміщеннях без заданої теплоти від труб Q₃ = 0, і всі втрати покривають прилади.",
    "В помещениях без заданной теплоты от труб Q₃ = 0, и все потери покрывают приборы.",
  ),
  "no-branch-loss": t(
    "Branches with no stated loss in unheated spaces take Q₂ = 0.",
    "Для гілок без заданих втрат у неопалюваних приміщеннях прийнято Q₂ = 0.",
    "Для ветвей без заданных потерь в неотапливаемых помещениях принято Q₂ = 0.",
  ),
  "whole-flow": t(
    "The pipe names no branch or flow, and is taken to carry the whole system's.",
    "Для труби не задано ні гілки, ні витрати: прийнято витрату всієї системи.",
    "Для трубы не заданы ни ветвь, ни расход: принят расход всей системы.",
  ),
  "outside-velocity-table": t(
    "Appendix 14 covers noise from 25 dB and local resistances up to 30.",
    "Додаток 14 охоплює шум від 25 дБ і місцеві опори до 30.",
    "Приложение 14 охватывает шум от 25 дБ и местные сопротивления до 30.",
  ),
  "no-stoves": t(
    "Appendix 15 does not list this type of building.",
    "Додаток 15 не містить будинків цього типу.",
    "В приложении 15 нет зданий этого типа.",
  ),
  "nothing-burns": t(
    "Appendix 16 sets no distance to this non-combustible structure.",
    "Додаток 16 не нормує відстань до цієї негорючої конструкції.",
    "Приложение 16 не нормирует расстояние до этой негорючей конструкции.",
  ),
  "thin-stove": t(
    "Appendix 16 has no row for a stove wall under 65 mm.",
    "У додатку 16 немає рядка для стінки печі, тоншої за 65 мм.",
    "В приложении 16 нет строки для стенки печи тоньше 65 мм.",
  ),
  "condensation-unchecked": t(
    "The room has surplus moisture. Give its moisture in the cold season, with the temperature of its coldest surface.",
    "У приміщенні є надлишки вологи. Задайте їх для холодного періоду разом із температурою найхолоднішої поверхні.",
    "В помещении есть избытки влаги. Задайте их для холодного периода вместе с температурой самой холодной поверхности.",
  ),
  "stated-surface": t(
    "The temperature of the coldest surface is the designer's. The dew point is taken at sea-level pressure.",
    "Температуру найхолоднішої поверхні задав проєктувальник. Точку роси визначено за тиску на рівні моря.",
    "Температура самой холодной поверхности задана проектировщиком. Точка росы определена при давлении на уровне моря.",
  ),
  "pipes-exceed-load": t(
    "The pipes give {stated} W, more than the room's load. Q₃ is taken as that load, {load} W.",
    "Труби дають {stated} Вт, більше за тепловтрати приміщення. Q₃ прийнято рівним їм, {load} Вт.",
    "Трубы дают {stated} Вт, больше теплопотерь помещения. Q₃ принят равным им, {load} Вт.",
  ),
  "seasons-missing": t(
    "The room's surpluses are not given for all three seasons. Another season may need more air.",
    "Надлишки задано не для всіх трьох періодів року. Інший період може потребувати більше повітря.",
    "Избытки заданы не для всех трёх периодов года. Другой период может потребовать больше воздуха.",
  ),
  "no-recirculation": t(
    "Where no outdoor air is stated, all the supply air is taken as outdoor air.",
    "Де витрату зовнішнього повітря не задано, весь приплив прийнято зовнішнім повітрям.",
    "Где расход наружного воздуха не задан, весь приток принят наружным воздухом.",
  ),
  "living-rooms-only": t(
    "In a dwelling, appendix 19 sets a flow for living rooms only.",
    "У житловому будинку додаток 19 нормує витрату лише для житлових приміщень.",
    "В жилом здании приложение 19 нормирует расход только для жилых помещений.",
  ),
  "odd-size": t(
    "{size} mm is not in the series of appendix 21.",
    "Розміру {size} мм немає в ряді додатка 21.",
    "Размера {size} мм нет в ряду приложения 21.",
  ),
  "welded-duct": t(
    "A welded duct's thickness is set by the welding.",
    "Товщину зварного повітроводу визначають умови зварювання.",
    "Толщина сварного воздуховода определяется условиями сварки.",
  ),
  "duct-by-calculation": t(
    "For this size or this air the thickness needs a calculation that appendix 21 does not give.",
    "Для такого розміру чи повітря товщину обґрунтовують розрахунком, якого немає в додатку 21.",
    "Для такого размера или воздуха толщину обосновывают расчётом, которого нет в приложении 21.",
  ),
  "plain-air": t(
    "Ducts not marked otherwise are taken to carry clean air at up to 80 °C.",
    "Якщо не вказано інше, повітроводи переміщують чисте повітря з температурою до 80 °C.",
    "Если не указано иное, воздуховоды перемещают чистый воздух с температурой до 80 °C.",
  ),
  "between-gauges": t(
    "{size} mm lies between two bands of the table, which give {lower} and {upper} mm.",
    "Розмір {size} мм лежить між двома рядками таблиці, які дають {lower} і {upper} мм.",
    "Размер {size} мм лежит между двумя строками таблицы, которые дают {lower} и {upper} мм.",
  ),
  "thin-duct": t(
    "The steel is {thickness} mm, thinner than the table's {limit} mm. The text sets only an upper limit: check the duct's strength.",
    "Сталь {thickness} мм тонша за табличні {limit} мм. Текст обмежує товщину лише зверху: перевірте міцність повітроводу.",
    "Сталь {thickness} мм тоньше табличных {limit} мм. Текст ограничивает толщину только сверху: проверьте прочность воздуховода.",
  ),
  "wide-doors": t(
    "The doors are wider than the table's 2.4 m: its last n is taken, which gives more smoke.",
    "Двері ширші за табличні 2,4 м: прийнято останнє значення n, що збільшує витрату диму.",
    "Двери шире табличных 2,4 м: принято последнее значение n, что увеличивает расход дыма.",
  ),
  "no-sprinklers": t(
    "Sprinklers are not stated: the room is taken to have none.",
    "Наявність спринклерів не вказано: прийнято, що їх немає.",
    "Наличие спринклеров не указано: принято, что их нет.",
  ),
  "calm-summer": t(
    "The warm season is not given, and is taken to be no windier than the cold.",
    "Теплий період не задано: прийнято, що вітер у ньому не сильніший, ніж у холодний.",
    "Тёплый период не задан: принято, что ветер в нём не сильнее, чем в холодный.",
  ),
};
