import { t } from "../text/text.ts";
import { area, choice, count, group, quantity, text, volume } from "./fields.ts";

export const BUILDING_USES = {
  house: t("House", "Садибний житловий будинок", "Одноквартирный жилой дом", { de: "Einfamilienhaus", nl: "Woning" }),
  apartments: t("Apartments", "Багатоквартирний житловий будинок", "Многоквартирный жилой дом", {
    de: "Mehrfamilienhaus",
    nl: "Woongebouw",
  }),
  hotel: t("Hotel", "Готель", "Гостиница", { de: "Hotel", nl: "Hotel" }),
  office: t("Office", "Адміністративний будинок", "Административное здание", { de: "Verwaltung", nl: "Kantoor" }),
  public: t("Public building", "Громадський будинок", "Общественное здание", {
    de: "Öffentliches Gebäude",
    nl: "Openbaar gebouw",
  }),
  school: t("School", "Навчальний заклад", "Учебное заведение", { de: "Schule", nl: "School" }),
  clinic: t("Clinic", "Лікувальний заклад", "Лечебное учреждение", { de: "Spital", nl: "Zorggebouw" }),
  preschool: t("Preschool", "Дошкільний заклад", "Дошкольное учреждение", { de: "Kindergarten", nl: "Kinderopvang" }),
  shop: t("Shop", "Магазин", "Магазин", { de: "Verkauf", nl: "Winkel" }),
  service: t("Service building", "Будинок обслуговування", "Здание сервисного обслуживания", {
    de: "Dienstleistung",
    nl: "Dienstgebouw",
  }),
  industrial: t("Industrial building", "Промисловий будинок", "Производственное здание", {
    de: "Industrie",
    nl: "Industriegebouw",
  }),
};
export type BuildingUse = keyof typeof BUILDING_USES;

const HEATING_CONTROLS = {
  "no-thermostats": t(
    "No thermostats, no automatic control",
    "Без термостатів і авторегулювання",
    "Без термостатов и авторегулирования",
  ),
  "no-thermostats-central": t(
    "No thermostats, central control",
    "Без термостатів, центральне авторегулювання",
    "Без термостатов, центральное авторегулирование",
  ),
  "one-pipe-thermostats": t("One pipe, thermostats", "Однотрубна з термостатами", "Однотрубная с термостатами"),
  "one-pipe-thermostats-central": t(
    "One pipe, thermostats, central control",
    "Однотрубна з термостатами й центральним авторегулюванням",
    "Однотрубная с термостатами и центральным авторегулированием",
  ),
  "two-pipe-thermostats": t("Two pipes, thermostats", "Двотрубна з термостатами", "Двухтрубная с термостатами"),
  "two-pipe-thermostats-central": t(
    "Two pipes, thermostats, central control",
    "Двотрубна з термостатами й центральним авторегулюванням",
    "Двухтрубная с термостатами и центральным авторегулированием",
  ),
  "thermostats-per-facade": t(
    "Thermostats, control by facade or by flat",
    "Термостати, пофасадне чи поквартирне регулювання",
    "Термостаты, пофасадное или поквартирное регулирование",
  ),
};
export type HeatingControl = keyof typeof HEATING_CONTROLS;

export const DIMENSIONS = {
  internal: t("Internal", "Внутрішні", "Внутренние", { de: "Innenmasse", nl: "Binnenmaten" }),
  external: t("External", "Зовнішні", "Наружные", { de: "Aussenmasse", nl: "Buitenmaten" }),
};

export const FORMS = {
  sectional: t("Sectional or elongated", "Секційний або протяжний", "Секционное или протяжённое"),
  tower: t("Tower or single block", "Баштовий", "Башенное"),
};

export const buildingSchema = group(t("Building", "Будинок", "Здание"), {
  use: choice(t("Use", "Призначення", "Назначение"), BUILDING_USES).optional(),
  form: choice(t("Form", "Тип будинку", "Тип здания"), FORMS).optional(),
  dimensions: choice(
    t("Areas measured by dimensions", "Розміри, за якими взято площі", "Размеры, по которым взяты площади"),
    DIMENSIONS,
  ).optional(),
  storeys: count(t("Storeys", "Кількість поверхів", "Число этажей"), 1, 200).optional(),
  height: quantity(
    t("Height to the top of the exhaust shaft", "Висота до верху витяжної шахти", "Высота до верха вытяжной шахты"),
    "m",
    { min: 1.5, max: 900, hint: "millimetres?" },
  ).optional(),
  ceilingHeight: quantity(t("Floor-to-ceiling height", "Висота приміщень", "Высота помещений"), "m", {
    min: 1.5,
    max: 100,
    hint: "millimetres?",
  }).optional(),
  heatedArea: area(t("Heated area", "Опалювана площа", "Отапливаемая площадь")).optional(),
  heatedVolume: volume(t("Heated volume", "Опалюваний об’єм", "Отапливаемый объём")).optional(),
  livingArea: area(t("Area of living rooms and bedrooms", "Площа житлових приміщень", "Площадь жилых помещений")).optional(),
  kitchenArea: quantity(t("Area of kitchens", "Площа кухонь", "Площадь кухонь"), "m²", { min: 0, max: 2_000_000 }).optional(),
  flatArea: area(t("Total area of the flats", "Загальна площа квартир", "Общая площадь квартир")).optional(),
  usableArea: area(
    t("Usable area (public buildings)", "Корисна площа (громадські будинки)", "Полезная площадь (общественные здания)"),
  ).optional(),
  designArea: area(
    t("Design area (public buildings)", "Розрахункова площа (громадські будинки)", "Расчётная площадь (общественные здания)"),
  ).optional(),
  occupants: count(t("Occupants", "Кількість мешканців чи працівників", "Число жителей или работников"), 0, 200_000).optional(),
  indoorTemperature: quantity(
    t("Design indoor temperature", "Розрахункова температура всередині", "Расчётная температура внутри"),
    "°C",
    { min: 5, max: 40, hint: "kelvin or °F?" },
  ).optional(),
  indoorHumidity: quantity(t("Design indoor humidity", "Розрахункова вологість усередині", "Расчётная влажность внутри"), "%", {
    min: 10,
    max: 99,
  }).optional(),
  heatingControl: choice(t("Heating control", "Регулювання опалення", "Регулирование отопления"), HEATING_CONTROLS).optional(),
  groundFloor: group(t("Floor on the ground", "Підлога по ґрунту", "Пол по грунту"), {
    area: area(t("Area", "Площа", "Площадь")),
    exposedPerimeter: quantity(t("Exposed perimeter", "Зовнішній периметр", "Наружный периметр"), "m", { min: 0, max: 20_000 }),
  }).optional(),
  siting: text(t("Siting", "Розміщення в забудові", "Размещение в застройке")).optional(),
  series: text(
    t("Standard or individual design", "Типовий чи індивідуальний проєкт", "Типовой или индивидуальный проект"),
  ).optional(),
  structure: text(t("Structure", "Конструктивне рішення", "Конструктивное решение"), 600).optional(),
});
