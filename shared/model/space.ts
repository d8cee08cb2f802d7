import type * as z from "zod";
import { t } from "../text/text.ts";
import { nameField } from "./construction.ts";
import { airTemperature, area, choice, count, flag, group, identifier, quantity, volume } from "./fields.ts";
import { roomLoadSpaceFields } from "./room-load.ts";

const SPACE_USES = {
  living: t("Living room", "Вітальня", "Жилая комната", { de: "Wohnraum", nl: "Woonkamer" }),
  bedroom: t("Bedroom", "Спальня", "Спальня", { de: "Schlafzimmer", nl: "Slaapkamer" }),
  kitchen: t("Kitchen", "Кухня", "Кухня", { de: "Küche", nl: "Keuken" }),
  bathroom: t("Bathroom", "Ванна кімната", "Ванная", { de: "Bad", nl: "Badkamer" }),
  wc: t("Toilet", "Туалет", "Туалет", { de: "WC", nl: "Toilet" }),
  hall: t("Hall or corridor", "Передпокій, коридор", "Прихожая, коридор", { de: "Korridor", nl: "Hal of gang" }),
  office: t("Office", "Офіс", "Офис", { de: "Büro", nl: "Kantoor" }),
  meeting: t("Meeting room", "Кімната нарад", "Переговорная", { de: "Sitzungszimmer", nl: "Vergaderruimte" }),
  classroom: t("Classroom", "Клас", "Класс", { de: "Schulzimmer", nl: "Lesruimte" }),
  auditorium: t("Auditorium", "Зала", "Зал", { de: "Saal", nl: "Zaal" }),
  restaurant: t("Restaurant or canteen", "Ресторан, їдальня", "Ресторан, столовая", {
    de: "Restaurant",
    nl: "Restaurant of kantine",
  }),
  nursery: t("Nursery", "Дитяча групова кімната", "Детская групповая комната", { de: "Kinderkrippe", nl: "Kinderopvang" }),
  shop: t("Shop", "Торговельна зала", "Торговый зал", { de: "Verkauf", nl: "Winkel" }),
  museum: t("Museum or gallery", "Музей, галерея", "Музей, галерея", { de: "Museum", nl: "Museum" }),
  church: t("Place of worship", "Храм", "Храм", { de: "Kirche", nl: "Kerk" }),
  sports: t("Sports hall", "Спортивна зала", "Спортивный зал", { de: "Sporthalle", nl: "Sporthal" }),
  workshop: t("Workshop", "Цех, майстерня", "Цех, мастерская", { de: "Werkstatt", nl: "Werkplaats" }),
  storage: t("Storage", "Склад, комора", "Склад, кладовая", { de: "Lager", nl: "Opslag" }),
  stairs: t("Stairs", "Сходова клітка", "Лестничная клетка", { de: "Treppenhaus", nl: "Trappenhuis" }),
  garage: t("Garage", "Гараж", "Гараж", { de: "Garage", nl: "Garage" }),
  "cold-attic": t("Cold attic", "Холодне горище", "Холодный чердак", { de: "Kalter Dachraum", nl: "Koude zolder" }),
  "warm-attic": t("Warm attic", "Тепле горище", "Тёплый чердак", { de: "Warmer Dachraum", nl: "Warme zolder" }),
  basement: t("Basement below ground", "Підвал нижче рівня землі", "Подвал ниже уровня земли", { de: "Keller", nl: "Kelder" }),
  "raised-basement": t("Basement above ground", "Підвал вище рівня землі", "Подвал выше уровня земли", {
    de: "Keller über Terrain",
    nl: "Souterrain",
  }),
  "crawl-space": t("Crawl space", "Підпілля", "Подполье", { de: "Kriechkeller", nl: "Kruipruimte" }),
  other: t("Other", "Інше", "Другое", { de: "Anderer Raum", nl: "Overig" }),
};
export type SpaceUse = keyof typeof SPACE_USES;

/** Rooms that people do not stay in, or stay in dressed or at work. */
export const SERVICE_ROOMS: readonly (SpaceUse | undefined)[] = [
  "hall",
  "stairs",
  "storage",
  "garage",
  "workshop",
  "wc",
  "sports",
  "church",
  "basement",
  "raised-basement",
  "other",
];

export const spaceSchema = group(t("Space", "Приміщення", "Помещение"), {
  id: identifier(),
  name: nameField.optional(),
  use: choice(t("Use", "Призначення", "Назначение"), SPACE_USES).optional(),
  heated: flag(
    t("Heated (yes unless stated)", "Опалюване (так, якщо не вказано)", "Отапливаемое (да, если не указано)"),
  ).optional(),
  neighbour: choice(t("Belongs to a neighbour", "Належить сусідам", "Принадлежит соседям"), {
    flat: t("Another unit of this building", "Інша частина цього будинку", "Другая часть этого здания"),
    building: t("An adjoining building", "Прилеглий будинок", "Примыкающее здание"),
  }).optional(),
  temperature: airTemperature(t("Design temperature", "Розрахункова температура", "Расчётная температура")).optional(),
  seasonTemperature: airTemperature(
    t(
      "Mean temperature over the season",
      "Середня температура за опалювальний період",
      "Средняя температура за отопительный период",
    ),
  ).optional(),
  humidity: quantity(t("Design humidity", "Розрахункова вологість", "Расчётная влажность"), "%", { min: 10, max: 99 }).optional(),
  floorArea: area(t("Floor area", "Площа підлоги", "Площадь пола")).optional(),
  volume: volume(t("Volume", "Об’єм", "Объём")).optional(),
  height: quantity(t("Height", "Висота", "Высота"), "m", { min: 0.1, max: 200, hint: "millimetres?" }).optional(),
  storey: count(t("Storey (1 is the ground floor)", "Поверх", "Этаж"), -10, 200).optional(),
  ...roomLoadSpaceFields,
});

export type Space = z.infer<typeof spaceSchema>;
