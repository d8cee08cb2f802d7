import type * as z from "zod";
import { t, type Text } from "../text/text.ts";
import { airTemperature, choice, group, quantity } from "./fields.ts";

export const ORIENTATIONS = {
  N: t("North", "Північ", "Север"),
  NE: t("North-east", "Північний схід", "Северо-восток"),
  E: t("East", "Схід", "Восток"),
  SE: t("South-east", "Південний схід", "Юго-восток"),
  S: t("South", "Південь", "Юг"),
  SW: t("South-west", "Південний захід", "Юго-запад"),
  W: t("West", "Захід", "Запад"),
  NW: t("North-west", "Північний захід", "Северо-запад"),
};
export type Orientation = keyof typeof ORIENTATIONS;

const sun = (label: Text): z.ZodOptional<z.ZodNumber> =>
  quantity(label, "kWh/m²", { min: 0, max: 1200, hint: "MJ/m²?" }).optional();
const irradiance = (label: Text): z.ZodNumber => quantity(label, "W/m²", { min: 0, max: 1400 });
const wind = (label: Text): z.ZodNumber => quantity(label, "m/s", { min: 0, max: 40 });

const heatingSeason = group(t("Heating season", "Опалювальний період", "Отопительный период"), {
  days: quantity(t("Length", "Тривалість", "Продолжительность"), "d", { min: 1, max: 366, hint: "hours?" }).optional(),
  meanTemperature: quantity(t("Mean outdoor temperature", "Середня температура зовні", "Средняя температура снаружи"), "°C", {
    min: -45,
    max: 15,
  }).optional(),
  windSpeed: wind(t("Mean wind speed", "Середня швидкість вітру", "Средняя скорость ветра")).optional(),
  solar: group(t("Sun over the season", "Сонячна радіація за період", "Солнечная радиация за период"), {
    N: sun(ORIENTATIONS.N),
    NE: sun(ORIENTATIONS.NE),
    E: sun(ORIENTATIONS.E),
    SE: sun(ORIENTATIONS.SE),
    S: sun(ORIENTATIONS.S),
    SW: sun(ORIENTATIONS.SW),
    W: sun(ORIENTATIONS.W),
    NW: sun(ORIENTATIONS.NW),
    horizontal: sun(t("Horizontal", "Горизонтальна поверхня", "Горизонтальная поверхность")),
  }).optional(),
});

const july = group(t("July", "Липень", "Июль"), {
  amplitude: quantity(
    t(
      "Greatest daily temperature swing",
      "Максимальна добова амплітуда температури",
      "Максимальная суточная амплитуда температуры",
    ),
    "K",
    { min: 1, max: 45 },
  ),
  windSpeed: wind(
    t("Least of the mean wind speeds", "Найменша із середніх швидкостей вітру", "Наименьшая из средних скоростей ветра"),
  ),
  westSolarMax: irradiance(
    t("Peak sun on a west wall", "Максимальна радіація на західну стіну", "Максимальная радиация на западную стену"),
  ),
  westSolarMean: irradiance(
    t("Mean sun on a west wall", "Середня радіація на західну стіну", "Средняя радиация на западную стену"),
  ),
  horizontalSolarMax: irradiance(
    t("Peak sun on a roof", "Максимальна радіація на покриття", "Максимальная радиация на покрытие"),
  ),
  horizontalSolarMean: irradiance(t("Mean sun on a roof", "Середня радіація на покриття", "Средняя радиация на покрытие")),
});

export const climateSchema = group(t("Climate", "Клімат", "Климат"), {
  designTemperature: quantity(
    t("Design outdoor temperature", "Розрахункова температура зовні", "Расчётная температура снаружи"),
    "°C",
    { min: -70, max: 15 },
  ).optional(),
  annualMeanTemperature: airTemperature(
    t("Annual mean temperature", "Середньорічна температура", "Среднегодовая температура"),
  ).optional(),
  altitude: quantity(t("Altitude", "Висота над рівнем моря", "Высота над уровнем моря"), "m", {
    min: -450,
    max: 5000,
  }).optional(),
  januaryTemperature: quantity(
    t(
      "Mean temperature of the coldest month",
      "Середня температура найхолоднішого місяця",
      "Средняя температура самого холодного месяца",
    ),
    "°C",
    { min: -60, max: 15 },
  ).optional(),
  januaryVapourPressure: quantity(
    t(
      "Vapour pressure in the coldest month",
      "Парціальний тиск пари в найхолодніший місяць",
      "Парциальное давление пара в самый холодный месяц",
    ),
    "Pa",
    { min: 10, max: 1700 },
  ).optional(),
  windSpeed: wind(
    t("Design wind speed in January", "Розрахункова швидкість вітру в січні", "Расчётная скорость ветра в январе"),
  ).optional(),
  terrain: choice(t("Terrain", "Тип місцевості", "Тип местности"), {
    open: t("A: coast or open field", "А: узбережжя, поле", "A: побережье, поле"),
    suburban: t("B: obstacles over 10 m", "В: перешкоди понад 10 м", "B: препятствия выше 10 м"),
    urban: t("C: buildings over 25 m", "С: забудова понад 25 м", "C: застройка выше 25 м"),
  }).optional(),
  heatingSeason: heatingSeason.optional(),
  july: july.optional(),
});
