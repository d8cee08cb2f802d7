import { ORIENTATIONS } from "../../../model/climate.ts";
import { airTemperature, area, choice, count, flag, group, identifier, list, quantity } from "../../../model/fields.ts";
import { t } from "../../../text/text.ts";
import { metres, MOST_ITEMS } from "./common.ts";

const capacity = quantity(
  t("Smoke extract provided", "Передбачена витрата димовидалення", "Предусмотренный расход дымоудаления"),
  "kg/h",
  {
    min: 0,
    max: 100_000_000,
  },
).optional();
const doorHeight = metres(t("Door height", "Висота дверей", "Высота двери"), 1.5, 20);

export const corridorsField = list(
  t("Smoke from corridors", "Димовидалення з коридорів", "Дымоудаление из коридоров"),
  group(t("Corridor or hall", "Коридор чи хол", "Коридор или холл"), {
    id: identifier(),
    leafWidth: metres(t("Widest door leaf, B", "Ширина більшої стулки, B", "Ширина большей створки, B"), 0.6, 5),
    totalWidth: metres(
      t("Total width of the wide leaves", "Загальна ширина більших стулок", "Общая ширина больших створок"),
      0.6,
      50,
    ).optional(),
    doorHeight,
    peoplePerDoor: count(t("People through one door", "Людей через одні двері", "Людей через одну дверь"), 0, 100_000).optional(),
    capacity,
  }),
  MOST_ITEMS,
);

const exit = group(t("Exit", "Вихід", "Выход"), {
  facade: choice(t("Facade", "Фасад", "Фасад"), ORIENTATIONS),
  height: doorHeight,
  area: area(t("Area of the door", "Площа дверей", "Площадь двери")),
  secondArea: area(t("Area of the second door", "Площа других дверей", "Площадь второй двери")).optional(),
  thirdArea: area(t("Area of the third door", "Площа третіх дверей", "Площадь третьей двери")).optional(),
});

export const smokeZonesField = list(
  t("Smoke from rooms", "Димовидалення з приміщень", "Дымоудаление из помещений"),
  group(t("Room or smoke reservoir", "Приміщення чи резервуар диму", "Помещение или резервуар дыма"), {
    id: identifier(),
    area: quantity(t("Area", "Площа", "Площадь"), "m²", { min: 1, max: 1600, hint: "divide the room into smoke reservoirs" }),
    firePerimeter: metres(t("Perimeter of the fire", "Периметр осередку пожежі", "Периметр очага пожара"), 0.1, 1000).optional(),
    clearHeight: metres(
      t("Floor to the smoke layer, y", "Від підлоги до шару диму, y", "От пола до слоя дыма, y"),
      2.5,
      100,
    ).optional(),
    sprinklers: flag(t("Sprinklers", "Спринклери", "Спринклеры")).optional(),
    naturalDraught: flag(t("Natural draught", "Природне спонукання", "Естественное побуждение")).optional(),
    smokeWeight: quantity(t("Specific weight of smoke", "Питома вага диму", "Удельный вес дыма"), "N/m³", {
      min: 2,
      max: 10,
    }).optional(),
    people: count(t("People to evacuate", "Кількість евакуйованих", "Число эвакуируемых"), 0, 200_000).optional(),
    exits: list(t("Escape exits", "Евакуаційні виходи", "Эвакуационные выходы"), exit, 200, 1).optional(),
    summer: group(t("Warm season", "Теплий період", "Тёплый период"), {
      temperature: airTemperature(t("Outdoor temperature", "Температура зовні", "Температура снаружи")),
      windSpeed: quantity(t("Wind speed", "Швидкість вітру", "Скорость ветра"), "m/s", { min: 0, max: 40 }),
    }).optional(),
    capacity,
  }),
  MOST_ITEMS,
);
