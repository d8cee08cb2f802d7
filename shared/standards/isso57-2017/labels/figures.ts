import { t } from "../../../text/text.ts";

export const FIGURES = {
  indoorTemperature: {
    label: t("Design indoor temperature", "Розрахункова температура всередині", "Расчётная температура внутри", {
      nl: "Ontwerpbinnentemperatuur",
    }),
    unit: "°C",
  },
  stratification: {
    label: t("Temperature rise at the top", "Підвищення температури вгорі", "Повышение температуры вверху", {
      nl: "Temperatuurverhoging bovenin",
    }),
    unit: "K",
  },
  airTemperature: {
    label: t("Mean air temperature", "Середня температура повітря", "Средняя температура воздуха", {
      nl: "Gemiddelde luchttemperatuur",
    }),
    unit: "°C",
  },
  heatCapacity: {
    label: t("Effective heat capacity", "Ефективна теплоємність", "Эффективная теплоёмкость", {
      nl: "Effectieve opslagcapaciteit",
    }),
    unit: "Wh/K",
  },
  specificCapacity: {
    label: t("Heat capacity per volume", "Питома теплоємність будинку", "Удельная теплоёмкость здания", {
      nl: "Specifieke opslagcapaciteit",
    }),
    unit: "Wh/(m³·K)",
  },
  heatTransfer: {
    label: t(
      "Heat loss coefficient for the time constant",
      "Коефіцієнт тепловтрат для сталої часу",
      "Коэффициент теплопотерь для постоянной времени",
      { nl: "Specifiek warmteverlies voor de tijdconstante" },
    ),
    unit: "W/K",
  },
  timeConstant: { label: t("Time constant", "Стала часу", "Постоянная времени", { nl: "Tijdconstante" }), unit: "h" },
  unheatedFactor: {
    label: t("Factor of the unheated space", "Коефіцієнт неопалюваного приміщення", "Коэффициент неотапливаемого помещения", {
      nl: "Correctiefactor van de onverwarmde ruimte",
    }),
    unit: "",
  },
  infiltrationRate: {
    label: t("Infiltration rate", "Кратність інфільтрації", "Кратность инфильтрации", { nl: "Infiltratievoud" }),
    unit: "1/h",
  },
  windFactor: { label: t("Wind factor", "Коефіцієнт вітру", "Коэффициент ветра", { nl: "Windfactor" }), unit: "" },
  ageFactor: { label: t("Age factor", "Коефіцієнт віку", "Коэффициент возраста", { nl: "Leeftijdsfactor" }), unit: "" },
  facadeLeakage: {
    label: t("Infiltration per facade area", "Інфільтрація на площу фасаду", "Инфильтрация на площадь фасада", {
      nl: "Infiltratie per geveloppervlak",
    }),
    unit: "m³/(s·m²)",
  },
  infiltrationFlow: {
    label: t("Infiltration flow", "Витрата інфільтрації", "Расход инфильтрации", { nl: "Volumestroom infiltratie" }),
    unit: "m³/h",
  },
  openingFlow: {
    label: t("Flow through large openings", "Потік крізь великі прорізи", "Поток через большие проёмы", {
      nl: "Luchtstroom door grote openingen",
    }),
    unit: "m³/h",
  },
  ventilationFlow: {
    label: t("Ventilation flow", "Витрата вентиляційного повітря", "Расход вентиляционного воздуха", {
      nl: "Volumestroom ventilatie",
    }),
    unit: "m³/h",
  },
  infiltrationCoefficient: {
    label: t(
      "Infiltration loss coefficient",
      "Коефіцієнт тепловтрат з інфільтрацією",
      "Коэффициент теплопотерь с инфильтрацией",
      { nl: "Specifiek warmteverlies door infiltratie" },
    ),
    unit: "W/K",
  },
  ventilationCoefficient: {
    label: t("Ventilation loss coefficient", "Коефіцієнт тепловтрат із вентиляцією", "Коэффициент теплопотерь с вентиляцией", {
      nl: "Specifiek warmteverlies door ventilatie",
    }),
    unit: "W/K",
  },
  recoveredTemperature: {
    label: t("Temperature after heat recovery", "Температура після рекуперації", "Температура после рекуперации", {
      nl: "Temperatuur na de WTW",
    }),
    unit: "°C",
  },
  recoveredHeat: {
    label: t("Heat recovered", "Утилізована теплота", "Утилизированная теплота", { nl: "Teruggewonnen warmte" }),
    unit: "W",
  },
  preheater: {
    label: t("Preheater", "Потужність підігрівача", "Мощность подогревателя", { nl: "Vermogen van de voorverwarmer" }),
    unit: "W",
  },
  cooling: {
    label: t("Cooling during the setback", "Охолодження за час зниження", "Остывание за время снижения", {
      nl: "Afkoeling tijdens de verlaging",
    }),
    unit: "K",
  },
  setbackAllowance: {
    label: t("Allowance for the setback", "Добавка на зниження температури", "Добавка на снижение температуры", {
      nl: "Toeslag voor bedrijfsbeperking",
    }),
    unit: "W",
  },
  coldMaterials: {
    label: t("Allowance for cold materials", "Добавка на холодні матеріали", "Добавка на холодные материалы", {
      nl: "Toeslag voor koude materialen",
    }),
    unit: "W",
  },
  backLoss: {
    label: t(
      "Loss from the back of heated surfaces",
      "Втрати зі зворотного боку нагрітих поверхонь",
      "Потери с обратной стороны нагретых поверхностей",
      { nl: "Verlies aan de achterzijde van verwarmde vlakken" },
    ),
    unit: "W",
  },
  pipeLoss: { label: t("Pipe loss", "Втрати трубопроводу", "Потери трубопровода", { nl: "Leidingverlies" }), unit: "W" },
  ductLoss: { label: t("Duct loss", "Втрати повітроводу", "Потери воздуховода", { nl: "Kanaalverlies" }), unit: "W" },
  systemLoss: { label: t("System losses", "Втрати системи", "Потери системы", { nl: "Systeemverliezen" }), unit: "W" },
};
