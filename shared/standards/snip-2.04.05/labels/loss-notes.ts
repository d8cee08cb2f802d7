import { t } from "../../../text/text.ts";

/** Appendices 9 and 10. */
export const LOSS_NOTES = {
  "common-temperature": t(
    "Rooms with no temperature of their own take the building's, {value} °C.",
    "Для приміщень без власної температури прийнято загальну, {value} °C.",
    "Для помещений без своей температуры принята общая, {value} °C.",
  ),
  "assumed-low": t(
    "Rooms of unstated height are taken as no higher than 4 m.",
    "Приміщення без заданої висоти прийнято не вищими за 4 м.",
    "Помещения без заданной высоты приняты не выше 4 м.",
  ),
  "gradient-unused": t(
    "The room is no higher than 4 m, so its temperature gradient is not applied.",
    "Приміщення не вище за 4 м, тому градієнт температури не враховано.",
    "Помещение не выше 4 м, поэтому градиент температуры не учтён.",
  ),
  "no-gradient": t(
    "The room's loss is shown with no rise in temperature with height. Give its temperatureGradient, 0 if the air is well mixed.",
    "Втрати показано без зростання температури з висотою. Задайте temperatureGradient (0, якщо повітря добре перемішане).",
    "Потери показаны без роста температуры по высоте. Задайте temperatureGradient (0, если воздух хорошо перемешан).",
  ),
  "corners-twice": t(
    "Ground zones are worked out with the floor's corner squares counted twice in zone I.",
    "Під час поділу підлоги на зони кутові ділянки зони I враховано двічі.",
    "При разбивке пола на зоны угловые участки зоны I учтены дважды.",
  ),
  "wall-from-surface": t(
    "The wall is divided into zones from the ground's surface down to its depth.",
    "Стіну поділено на зони від поверхні землі до її заглиблення.",
    "Стена разбита на зоны от поверхности земли до её заглубления.",
  ),
  "zones-from-outline": t(
    "The floor's zones are worked out from the ground floor's area and perimeter.",
    "Зони підлоги визначено за площею та периметром підлоги по ґрунту.",
    "Зоны пола определены по площади и периметру пола по грунту.",
  ),
  "declared-on-ground": t(
    "The declared resistance is taken to include the ground: no zone's resistance is added.",
    "Прийнято, що заявлений опір уже враховує ґрунт: опір зони не додано.",
    "Принято, что заявленное сопротивление уже учитывает грунт: сопротивление зоны не добавлено.",
  ),
  "assumed-corner": t(
    "The room has several outer walls of unstated orientation, and is taken as a corner room.",
    "Приміщення має кілька зовнішніх стін без орієнтації, тому прийняте кутовим.",
    "У помещения несколько наружных стен без ориентации, поэтому оно принято угловым.",
  ),
  "assumed-entrance": t(
    "The type of the entrance is not given: the greatest addition is taken.",
    "Тип входу не задано: прийнято найбільшу добавку.",
    "Тип входа не задан: принята наибольшая добавка.",
  ),
  "no-gains": t(
    "Heat that passes between rooms is a loss to the warmer one, and is not deducted from the colder.",
    "Теплоту, що переходить між приміщеннями, віднесено до втрат теплішого й не віднято в холоднішого.",
    "Теплота, переходящая между помещениями, отнесена к потерям более тёплого и не вычтена у более холодного.",
  ),
  "no-elements": t(
    "The room has no elements, so it loses no heat through any.",
    "Приміщення не має елементів, тому втрат через огородження немає.",
    "У помещения нет элементов, поэтому потерь через ограждения нет.",
  ),
  "no-radiant-exchange": t(
    "Radiant exchange with hot equipment (appendix 9, clause 4) is not included.",
    "Променистий теплообмін із гарячим обладнанням (додаток 9, п. 4) не враховано.",
    "Лучистый теплообмен с горячим оборудованием (приложение 9, п. 4) не учтён.",
  ),
  "opening-middle": t(
    "For openings whose upper edge is not known, hi is taken at the middle of the opening or the room, which gives more infiltration.",
    "Для прорізів без відомої позначки верху hi прийнято посередині прорізу чи приміщення, що збільшує інфільтрацію.",
    "Для проёмов без известной отметки верха hi принята посередине проёма или помещения, что увеличивает инфильтрацию.",
  ),
  "normative-permeability": t(
    "Walls, roofs, floors, doors and gates with no tested air permeability take the greatest that SP 50 permits.",
    "Для стін, покриттів, підлог, дверей і воріт без випробувань прийнято нормативну повітропроникність за СП 50.",
    "Для стен, покрытий, полов, дверей и ворот без испытаний принята нормируемая воздухопроницаемость по СП 50.",
  ),
  "joints-unused": t(
    "Panel joints count only in dwellings (appendix 10, note 2), and are left out.",
    "Стики панелей ураховують лише в житлових будинках (додаток 10, примітка 2), тому їх не враховано.",
    "Стыки панелей учитывают только в жилых зданиях (приложение 10, примечание 2), поэтому они не учтены.",
  ),
  "assumed-open-terrain": t(
    "The terrain is not given: open country is taken.",
    "Тип місцевості не задано: прийнято відкриту.",
    "Тип местности не задан: принята открытая.",
  ),
  "pressure-from-balance": t(
    "The indoor pressure comes from the balance of all outer elements, with mechanical extract exceeding supply by {imbalance} kg/h.",
    "Тиск у будинку знайдено з балансу повітря через усі зовнішні елементи за дисбалансу механічної вентиляції {imbalance} кг/год.",
    "Давление в здании найдено из баланса воздуха через все наружные элементы при дисбалансе механической вентиляции {imbalance} кг/ч.",
  ),
  "infiltration-left-out": t(
    "The project gives no wind or airtightness, so formula (1) of appendix 10 is left out. The loads may be too low.",
    "У проєкті немає даних про вітер і повітропроникність, тому формулу (1) додатка 10 не застосовано. Тепловтрати можуть бути занижені.",
    "В проекте нет данных о ветре и воздухопроницаемости, поэтому формула (1) приложения 10 не применена. Теплопотери могут быть занижены.",
  ),
  "infiltration-incomplete": t(
    "The loads are shown without formula (1) of appendix 10, and may be too low.",
    "Тепловтрати показано без формули (1) додатка 10; вони можуть бути занижені.",
    "Теплопотери показаны без формулы (1) приложения 10 и могут быть занижены.",
  ),
  "above-building": t(
    "The opening lies at {level} m, above the building's height of {height} m.",
    "Проріз розташовано на позначці {level} м, вище за висоту будинку {height} м.",
    "Проём расположен на отметке {level} м, выше высоты здания {height} м.",
  ),
  "extract-from-outdoors": t(
    "Air that a room extracts beyond its own supply is taken to come from outdoors into that room.",
    "Прийнято, що витяжку понад власний приплив приміщення заміщує зовнішнє повітря в цьому приміщенні.",
    "Принято, что вытяжку сверх собственного притока помещения замещает наружный воздух в этом помещении.",
  ),
  "supply-is-heated": t(
    "Supply air is taken as heated to the room's temperature. That heat is not in the loads.",
    "Припливне повітря прийнято підігрітим до температури приміщення. Ця теплота не входить до тепловтрат.",
    "Приточный воздух принят подогретым до температуры помещения. Эта теплота не входит в теплопотери.",
  ),
  "no-exhaust": t(
    "Some rooms state neither extractAir nor minAirChanges, so formula (2) of appendix 10 is left out for them.",
    "Для деяких приміщень не задано ні витяжки, ні кратності, тому формулу (2) додатка 10 до них не застосовано.",
    "Для некоторых помещений не заданы ни вытяжка, ни кратность, поэтому формула (2) приложения 10 к ним не применена.",
  ),
  "one-wind": t(
    "With automatic control the building's load takes one wind for all rooms, so it may be less than the sum of theirs.",
    "За авторегулювання навантаження будинку взято за одного напрямку вітру, тому воно може бути меншим за суму приміщень.",
    "При авторегулировании нагрузка здания взята при одном направлении ветра, поэтому может быть меньше суммы помещений.",
  ),
};
