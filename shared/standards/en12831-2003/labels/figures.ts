import { ROOM_LOAD_FIGURES } from "../../../physics/room-load/labels.ts";
import { t } from "../../../text/text.ts";

export const FIGURES = {
  ...ROOM_LOAD_FIGURES,
  reductionFactor: {
    label: t("Temperature reduction factor", "Коефіцієнт зниження температури", "Коэффициент снижения температуры"),
    unit: "",
  },
  groundFactor: { label: t("Factors for the ground", "Поправки для ґрунту", "Поправки для грунта"), unit: "" },
  leastAirFlow: { label: t("Hygienic air flow", "Гігієнічна витрата повітря", "Гигиенический расход воздуха"), unit: "m³/h" },
  infiltration: { label: t("Infiltration", "Інфільтрація", "Инфильтрация"), unit: "m³/h" },
  makeUpAir: {
    label: t(
      "Outdoor air drawn in by the extract",
      "Зовнішнє повітря на компенсацію витяжки",
      "Наружный воздух на компенсацию вытяжки",
    ),
    unit: "m³/h",
  },
  supplyTemperature: {
    label: t("Supply air temperature", "Температура припливного повітря", "Температура приточного воздуха"),
    unit: "°C",
  },
  airFlow: { label: t("Design air flow", "Розрахункова витрата повітря", "Расчётный расход воздуха"), unit: "m³/h" },
  meanRadiantTemperature: {
    label: t("Mean radiant temperature", "Середня радіаційна температура", "Средняя радиационная температура"),
    unit: "°C",
  },
  airTemperature: { label: t("Air temperature", "Температура повітря", "Температура воздуха"), unit: "°C" },
  heightFactor: {
    label: t("Factor for the ceiling height", "Поправка на висоту приміщення", "Поправка на высоту помещения"),
    unit: "",
  },
  reheatFactor: { label: t("Reheat factor", "Питома потужність на розігрів", "Удельная мощность на разогрев"), unit: "W/m²" },
};
