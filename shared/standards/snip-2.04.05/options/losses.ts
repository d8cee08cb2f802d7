import { choice, flag, group, list, quantity, reference } from "../../../model/fields.ts";
import { t, type Text } from "../../../text/text.ts";
import { metres, MOST_ITEMS } from "./common.ts";
import type * as z from "zod";

export const counterflowField = quantity(
  t("Counterflow factor k", "Коефіцієнт зустрічного потоку k", "Коэффициент встречного потока k"),
  "",
  { min: 0.7, max: 1 },
);

const ENTRANCES = {
  single: t("Single, with no lobby", "Одинарні, без тамбура", "Одинарные, без тамбура"),
  double: t("Double, with no lobby", "Подвійні без тамбура", "Двойные без тамбура"),
  lobby: t("Double, with a lobby", "Подвійні з тамбуром", "Двойные с тамбуром"),
  "two-lobbies": t("Triple, with two lobbies", "Потрійні з двома тамбурами", "Тройные с двумя тамбурами"),
  "air-curtain": t("With an air curtain", "З повітряною завісою", "С воздушной завесой"),
  spare: t("Summer or emergency use", "Літні чи запасні", "Летние или запасные"),
};
export type Entrance = keyof typeof ENTRANCES;

const distance = (label: Text): z.ZodOptional<z.ZodNumber> => metres(label, 0, 1000).optional();

const plan = group(t("Plan of a floor on the ground", "План підлоги по ґрунту", "План пола по грунту"), {
  length: metres(t("Length, left to right", "Довжина, зліва направо", "Длина, слева направо"), 0.1, 1000),
  width: metres(t("Width, front to back", "Ширина, спереду назад", "Ширина, спереди назад"), 0.1, 1000),
  left: distance(t("To the outer wall on the left", "До зовнішньої стіни ліворуч", "До наружной стены слева")),
  right: distance(t("To the outer wall on the right", "До зовнішньої стіни праворуч", "До наружной стены справа")),
  front: distance(t("To the outer wall in front", "До зовнішньої стіни спереду", "До наружной стены спереди")),
  back: distance(t("To the outer wall at the back", "До зовнішньої стіни ззаду", "До наружной стены сзади")),
});
export type Plan = z.infer<typeof plan>;

export const elementsField = list(
  t("Details of elements", "Додаткові дані елементів", "Дополнительные данные элементов"),
  group(t("Element", "Елемент", "Элемент"), {
    element: reference(t("Element", "Елемент", "Элемент"), "elements"),
    positionFactor: quantity(t("Position factor n", "Коефіцієнт положення n", "Коэффициент положения n"), "", {
      min: 0.4,
      max: 1,
    }).optional(),
    entrance: choice(t("Outer door or gate", "Зовнішні двері чи ворота", "Наружные двери или ворота"), ENTRANCES).optional(),
    plan: plan.optional(),
    onJoists: flag(t("Floor on joists", "Підлога на лагах", "Пол на лагах")).optional(),
    counterflow: counterflowField.optional(),
    gapArea: quantity(t("Area of gaps and openings", "Площа щілин і прорізів", "Площадь щелей и проёмов"), "m²", {
      min: 0,
      max: 1000,
    }).optional(),
    jointLength: metres(t("Length of panel joints", "Довжина стиків панелей", "Длина стыков панелей"), 0, 100_000).optional(),
  }),
  MOST_ITEMS,
);

export const infiltrationField = group(t("Infiltration", "Інфільтрація", "Инфильтрация"), {
  groundFloorLevel: metres(
    t("Ground floor above the ground", "Підлога першого поверху над землею", "Пол первого этажа над землёй"),
    -20,
    20,
  ).optional(),
  storeyHeight: metres(t("Floor-to-floor height", "Висота поверху", "Высота этажа"), 1.5, 100).optional(),
  windward: quantity(t("Windward coefficient", "Навітряний коефіцієнт", "Наветренный коэффициент"), "", {
    min: 0,
    max: 2,
  }).optional(),
  leeward: quantity(t("Leeward coefficient", "Завітряний коефіцієнт", "Подветренный коэффициент"), "", {
    min: -2,
    max: 0,
    hint: "is a minus sign missing?",
  }).optional(),
  windFactor: quantity(
    t("Wind pressure by height, k₁", "Зміна тиску вітру з висотою, k₁", "Изменение давления ветра по высоте, k₁"),
    "",
    { min: 0.3, max: 3 },
  ).optional(),
  indoorPressure: quantity(t("Indoor pressure", "Тиск повітря в будинку", "Давление воздуха в здании"), "Pa", {
    min: -500,
    max: 2000,
  }).optional(),
  imbalance: quantity(
    t("Mechanical extract less supply", "Механічна витяжка мінус приплив", "Механическая вытяжка минус приток"),
    "kg/h",
    { min: -10_000_000, max: 10_000_000 },
  ).optional(),
});
