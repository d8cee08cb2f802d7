import { t } from "../../../text/text.ts";

export const FIGURES = {
  hotWaterTemperature: {
    label: t("Mean hot-water temperature", "Середня температура гарячої води", "Средняя температура горячей воды"),
    unit: "°C",
  },
  heatingEnergy: { label: t("Heat used for heating", "Теплота на опалення", "Теплота на отопление"), unit: "kWh" },
  indoorTemperature: { label: t("Indoor temperature", "Температура всередині", "Температура внутри"), unit: "°C" },
  specificPower: {
    label: t("Mean heating power", "Середня питома потужність опалення", "Средняя удельная мощность отопления"),
    unit: "W/m²",
  },
  lossCoefficient: {
    label: t("Loss coefficient, measured", "Фактичний коефіцієнт тепловтрат", "Фактический коэффициент теплопотерь"),
    unit: "W/(m²·K)",
  },
  measuredGains: {
    label: t("Heat gains that the fit implies", "Теплонадходження за вимірюваннями", "Теплопоступления по измерениям"),
    unit: "W/m²",
  },
  determination: {
    label: t("Coefficient of determination R²", "Коефіцієнт детермінації R²", "Коэффициент детерминации R²"),
    unit: "",
  },
  correlation: { label: t("Correlation R", "Коефіцієнт кореляції R", "Коэффициент корреляции R"), unit: "" },
  powerError: {
    label: t("Standard error of the power", "Середньоквадратична похибка потужності", "Среднеквадратичная погрешность мощности"),
    unit: "W/m²",
  },
  lossCoefficientError: {
    label: t("Standard error of the loss coefficient", "Похибка коефіцієнта тепловтрат", "Погрешность коэффициента теплопотерь"),
    unit: "W/(m²·K)",
  },
  resistance: {
    label: t("Thermal resistance", "Приведений опір теплопередачі", "Приведённое сопротивление теплопередаче"),
    unit: "m²·K/W",
  },
  designLossCoefficient: {
    label: t("Loss coefficient, by design", "Проєктний коефіцієнт тепловтрат", "Проектный коэффициент теплопотерь"),
    unit: "W/(m²·K)",
  },
  designDeviation: {
    label: t(
      "Measured coefficient against the design",
      "Відхилення коефіцієнта від проєктного",
      "Отклонение коэффициента от проектного",
    ),
    unit: "%",
  },
  householdGains: {
    label: t("Gains in living rooms and kitchens", "Питомі побутові теплонадходження", "Удельные бытовые теплопоступления"),
    unit: "W/m²",
  },
  internalGains: {
    label: t("Household gains over the season", "Побутові теплонадходження за період", "Бытовые теплопоступления за период"),
    unit: "kWh",
  },
  internalPower: {
    label: t(
      "Household gains per heated area",
      "Побутові теплонадходження на опалювану площу",
      "Бытовые теплопоступления на отапливаемую площадь",
    ),
    unit: "W/m²",
  },
  solarGains: {
    label: t("Solar gains over the season", "Сонячні теплонадходження за період", "Солнечные теплопоступления за период"),
    unit: "kWh",
  },
  solarPower: {
    label: t(
      "Solar gains per heated area",
      "Сонячні теплонадходження на опалювану площу",
      "Солнечные теплопоступления на отапливаемую площадь",
    ),
    unit: "W/m²",
  },
  temperatureDifference: {
    label: t(
      "Mean temperature difference over the season",
      "Середня різниця температур за період",
      "Средняя разность температур за период",
    ),
    unit: "K",
  },
  specificDemand: {
    label: t(
      "Specific demand under normal conditions",
      "Питоме споживання за нормалізованих умов",
      "Удельное потребление при нормализованных условиях",
    ),
    unit: "kWh/m²",
  },
  specificDemandError: {
    label: t("Standard error of the specific demand", "Похибка питомого споживання", "Погрешность удельного потребления"),
    unit: "kWh/m²",
  },
  seasonDemand: {
    label: t(
      "Yearly demand under normal conditions",
      "Річне споживання за нормалізованих умов",
      "Годовое потребление при нормализованных условиях",
    ),
    unit: "kWh",
  },
  designSpecificDemand: {
    label: t("Specific demand, by design", "Проєктне питоме споживання", "Проектное удельное потребление"),
    unit: "kWh/m²",
  },
  deviation: { label: t("Deviation from the limit", "Відхилення від нормативу", "Отклонение от норматива"), unit: "%" },
  permittedLossCoefficient: {
    label: t(
      "Greatest loss coefficient that meets the limit",
      "Найбільший коефіцієнт тепловтрат у межах нормативу",
      "Наибольший коэффициент теплопотерь в пределах норматива",
    ),
    unit: "W/(m²·K)",
  },
};
