import { t } from "../../../text/text.ts";

export const FIGURES = {
  heatLoad: { label: t("Design heat load", "Розрахункові тепловтрати", "Расчётные теплопотери"), unit: "W" },
  transmissionLoss: { label: t("Loss through elements", "Втрати через огородження", "Потери через ограждения"), unit: "W" },
  ventilationLoss: {
    label: t("Heating of outdoor air", "Нагрівання зовнішнього повітря", "Нагрев наружного воздуха"),
    unit: "W",
  },
  resistance: { label: t("Thermal resistance", "Опір теплопередачі", "Сопротивление теплопередаче"), unit: "m²·K/W" },
  meanTemperature: {
    label: t("Mean temperature over the height", "Середня температура по висоті", "Средняя температура по высоте"),
    unit: "°C",
  },
  windPressure: { label: t("Wind pressure", "Вітровий тиск", "Ветровое давление"), unit: "Pa" },
  pressureDifference: { label: t("Pressure difference", "Різниця тисків", "Разность давлений"), unit: "Pa" },
  infiltrationFlow: {
    label: t("Air that leaks in", "Витрата інфільтраційного повітря", "Расход инфильтрующегося воздуха"),
    unit: "kg/h",
  },
  infiltrationLoss: {
    label: t("Heating of the air that leaks in", "Нагрівання інфільтраційного повітря", "Нагрев инфильтрующегося воздуха"),
    unit: "W",
  },
  exhaustFlow: {
    label: t("Exhaust not made up by heated supply", "Витяжка, не компенсована припливом", "Вытяжка, не компенсируемая притоком"),
    unit: "m³/h",
  },
  exhaustLoss: {
    label: t(
      "Heating of the air that replaces exhaust",
      "Нагрівання повітря замість видаленого",
      "Нагрев воздуха взамен удаляемого",
    ),
    unit: "W",
  },
  emitterOutput: { label: t("Emitters' output", "Тепловий потік приладів", "Тепловой поток приборов"), unit: "W" },
  systemOutput: {
    label: t("Water system's output", "Тепловий потік системи опалення", "Тепловой поток системы отопления"),
    unit: "W",
  },
  extraLoss: { label: t("System's extra losses", "Додаткові втрати системи", "Дополнительные потери системы"), unit: "%" },
  waterFlow: { label: t("Water flow", "Витрата теплоносія", "Расход теплоносителя"), unit: "kg/h" },
  waterVelocity: { label: t("Water velocity", "Швидкість води", "Скорость воды"), unit: "m/s" },
  supplyTemperature: {
    label: t("Supply air temperature", "Температура припливного повітря", "Температура приточного воздуха"),
    unit: "°C",
  },
  airForSensibleHeat: {
    label: t("Air for sensible heat", "Повітря за надлишками явної теплоти", "Воздух по избыткам явной теплоты"),
    unit: "m³/h",
  },
  airForMoisture: { label: t("Air for moisture", "Повітря за надлишками вологи", "Воздух по избыткам влаги"), unit: "m³/h" },
  dewPoint: {
    label: t("Dew point in the cold season", "Точка роси в холодний період", "Точка росы в холодный период"),
    unit: "°C",
  },
  airForTotalHeat: {
    label: t("Air for total heat", "Повітря за надлишками повної теплоти", "Воздух по избыткам полной теплоты"),
    unit: "m³/h",
  },
  airForPollutant: {
    label: t("Air for a harmful substance", "Повітря за шкідливою речовиною", "Воздух по вредному веществу"),
    unit: "m³/h",
  },
  airForExplosionSafety: {
    label: t("Air for explosion safety", "Повітря за вибухопожежною безпекою", "Воздух по взрывопожарной безопасности"),
    unit: "m³/h",
  },
  airForChanges: { label: t("Air by air changes", "Повітря за кратністю", "Воздух по кратности"), unit: "m³/h" },
  airForArea: { label: t("Air by floor area", "Повітря за площею підлоги", "Воздух по площади пола"), unit: "m³/h" },
  airForPeople: {
    label: t("Air by people or units", "Повітря за кількістю людей чи одиниць", "Воздух по числу людей или единиц"),
    unit: "m³/h",
  },
  requiredSupplyAir: {
    label: t("Supply air required", "Потрібна витрата припливного повітря", "Требуемый расход приточного воздуха"),
    unit: "m³/h",
  },
  meanSupplyAir: {
    label: t("Supply air over the hour", "Середня за годину витрата припливу", "Средний за час расход притока"),
    unit: "m³/h",
  },
  heatingAir: {
    label: t("Air for warm-air heating", "Повітря для повітряного опалення", "Воздух для воздушного отопления"),
    unit: "m³/h",
  },
  leastOutdoorAir: {
    label: t("Least outdoor air", "Мінімальна витрата зовнішнього повітря", "Минимальный расход наружного воздуха"),
    unit: "m³/h",
  },
  ductThickness: { label: t("Tabled steel thickness", "Товщина сталі за таблицею", "Толщина стали по таблице"), unit: "mm" },
  firePerimeter: { label: t("Perimeter of the fire", "Периметр осередку пожежі", "Периметр очага пожара"), unit: "m" },
  smokeByPerimeter: {
    label: t("Smoke by the fire's perimeter", "Дим за периметром осередку", "Дым по периметру очага"),
    unit: "kg/h",
  },
  doorOpenFactor: {
    label: t(
      "Share of time with doors open",
      "Відносна тривалість відчинення дверей",
      "Относительная продолжительность открывания дверей",
    ),
    unit: "",
  },
  smokeByExits: {
    label: t("Smoke to protect the exits", "Дим за умовою захисту виходів", "Дым по условию защиты выходов"),
    unit: "kg/h",
  },
  smokeByExitsInSummer: {
    label: t("Smoke at the exits, warm season", "Дим біля виходів, теплий період", "Дым у выходов, тёплый период"),
    unit: "kg/h",
  },
  smokeFlow: { label: t("Smoke to extract", "Витрата диму, який видаляють", "Расход удаляемого дыма"), unit: "kg/h" },
};
