import { t } from "../../../text/text.ts";

/** In the order of the appendices. */
export const CHECKS = {
  "tall-room": { label: t("Allowance for a room over 4 m", "Урахування висоти понад 4 м", "Учёт высоты более 4 м"), unit: "" },
  infiltration: { label: t("Infiltration", "Інфільтрація", "Инфильтрация"), unit: "" },
  "heating-system": {
    label: t("Permitted heating system", "Допустима система опалення", "Допустимая система отопления"),
    unit: "",
  },
  "heating-temperature": {
    label: t(
      "Temperature of the medium or surface",
      "Температура теплоносія чи поверхні",
      "Температура теплоносителя или поверхности",
    ),
    unit: "°C",
  },
  "heated-surface": {
    label: t("Surface with built-in heating", "Поверхня з вбудованим опаленням", "Поверхность со встроенным отоплением"),
    unit: "°C",
  },
  "gas-heating": {
    label: t("Gas heaters in this building", "Газові прилади в цьому будинку", "Газовые приборы в этом здании"),
    unit: "",
  },
  "extra-loss": { label: t("System's extra losses", "Додаткові втрати системи", "Дополнительные потери системы"), unit: "%" },
  "water-flow": { label: t("Water flow", "Витрата теплоносія", "Расход теплоносителя"), unit: "kg/h" },
  "water-velocity": { label: t("Water velocity", "Швидкість води", "Скорость воды"), unit: "m/s" },
  "stove-building": {
    label: t("Stoves in this type of building", "Печі в будинку цього типу", "Печи в здании этого типа"),
    unit: "",
  },
  "stove-storeys": {
    label: t("Storeys with stove heating", "Поверховість за пічного опалення", "Этажность при печном отоплении"),
    unit: "",
  },
  "stove-places": {
    label: t("Places with stove heating", "Кількість місць за пічного опалення", "Число мест при печном отоплении"),
    unit: "",
  },
  "stove-area": {
    label: t("Room's area with stove heating", "Площа приміщення за пічного опалення", "Площадь помещения при печном отоплении"),
    unit: "m²",
  },
  "stove-firestop": { label: t("Firestop", "Розділка", "Разделка"), unit: "mm" },
  "stove-clearance": { label: t("Distance from the stove to the wall", "Відступка", "Отступка"), unit: "mm" },
  "stove-wall-rating": {
    label: t("Fire rating of the wall by the stove", "Межа вогнестійкості стіни біля печі", "Предел огнестойкости стены у печи"),
    unit: "h",
  },
  "stove-protection": {
    label: t("Protection's reach beyond the stove", "Вихід захисту за габарити печі", "Выход защиты за габариты печи"),
    unit: "mm",
  },
  "supply-air": { label: t("Supply air", "Припливне повітря", "Приточный воздух"), unit: "m³/h" },
  condensation: {
    label: t(
      "Coldest surface above the dew point",
      "Найхолодніша поверхня тепліша за точку роси",
      "Самая холодная поверхность теплее точки росы",
    ),
    unit: "°C",
  },
  "heating-air": {
    label: t("Air for warm-air heating", "Повітря для повітряного опалення", "Воздух для воздушного отопления"),
    unit: "m³/h",
  },
  "outdoor-air": { label: t("Outdoor air", "Зовнішнє повітря", "Наружный воздух"), unit: "m³/h" },
  "duct-diameter": {
    label: t("Standard duct diameter", "Стандартний діаметр повітроводу", "Стандартный диаметр воздуховода"),
    unit: "",
  },
  "duct-width": { label: t("Standard duct width", "Стандартна ширина повітроводу", "Стандартная ширина воздуховода"), unit: "" },
  "duct-height": {
    label: t("Standard duct height", "Стандартна висота повітроводу", "Стандартная высота воздуховода"),
    unit: "",
  },
  "duct-aspect": {
    label: t("Ratio of a duct's sides", "Співвідношення сторін повітроводу", "Соотношение сторон воздуховода"),
    unit: "",
  },
  "duct-thickness": { label: t("Duct's steel thickness", "Товщина сталі повітроводу", "Толщина стали воздуховода"), unit: "mm" },
  "smoke-extract": { label: t("Smoke extract", "Димовидалення", "Дымоудаление"), unit: "kg/h" },
};
