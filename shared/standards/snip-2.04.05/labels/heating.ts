import { t } from "../../../text/text.ts";

export const SYSTEMS = {
  water: t("Water", "Водяне", "Водяное"),
  steam: t("Steam", "Парове", "Паровое"),
  air: t("Warm air", "Повітряне", "Воздушное"),
  electric: t("Electric", "Електричне", "Электрическое"),
  gas: t("Gas heaters", "Газове", "Газовое"),
  stove: t("Stoves", "Пічне", "Печное"),
};
export type System = keyof typeof SYSTEMS;

export const EMITTERS = {
  "cast-iron-radiator": t("Cast-iron radiators", "Чавунні секційні радіатори", "Чугунные секционные радиаторы"),
  "steel-panel-radiator": t("Steel panel radiators", "Сталеві панельні радіатори", "Стальные панельные радиаторы"),
  "other-radiator": t("Other radiators, finned", "Інші радіатори, з оребренням", "Другие радиаторы, с оребрением"),
  "cased-convector": t("Cased convectors", "Конвектори з кожухом", "Конвекторы с кожухом"),
  "bare-convector": t("Bare convectors", "Конвектори без кожуха", "Конвекторы без кожуха"),
  panel: t("Heating panels", "Опалювальні панелі", "Отопительные панели"),
  "smooth-pipes": t("Smooth pipes", "Гладкі труби", "Гладкие трубы"),
  "finned-pipes": t("Finned pipes", "Ребристі труби", "Ребристые трубы"),
  "air-heater": t("Air heaters", "Калорифери", "Калориферы"),
  embedded: t("Built into floors, ceilings or walls", "Вбудовані нагрівальні елементи", "Встроенные нагревательные элементы"),
  "dark-radiant": t(
    "High-temperature dark radiants",
    "Високотемпературні темні випромінювачі",
    "Высокотемпературные тёмные излучатели",
  ),
  "bright-radiant": t(
    "High-temperature bright radiants",
    "Високотемпературні світлі випромінювачі",
    "Высокотемпературные светлые излучатели",
  ),
};
export type Emitter = keyof typeof EMITTERS;

/** The rows of appendix 11, split where a row sets different rules for its rooms. Row 8 refers to 11а and 11б. */
export const CATEGORIES = {
  general: t(
    "1: residential, public, offices",
    "1: житлові, громадські, адміністративні",
    "1: жилые, общественные, административные",
  ),
  preschool: t("2: preschools", "2: дошкільні заклади", "2: дошкольные учреждения"),
  hospital: t("3: hospital wards", "3: лікувальні приміщення лікарень", "3: лечебные помещения больниц"),
  psychiatric: t(
    "4: psychiatric and addiction wards",
    "4: психіатричні й наркологічні лікарні",
    "4: психиатрические и наркологические больницы",
  ),
  sports: t("5: sports halls", "5: спортивні зали", "5: спортивные залы"),
  baths: t("6: baths and showers", "6: лазні й душові", "6: бани и душевые"),
  laundry: t("6: laundries", "6: пральні", "6: прачечные"),
  shop: t("7: catering and shops", "7: харчування й торговельні зали", "7: общественное питание и торговые залы"),
  "open-shop": t(
    "7: the same, uninsulated or half open",
    "7: те саме, неутеплені й напіввідкриті",
    "7: то же, неутеплённые и полуоткрытые",
  ),
  station: t("9: station halls", "9: пасажирські зали вокзалів", "9: пассажирские залы вокзалов"),
  auditorium: t("10: auditoriums and restaurants", "10: глядацькі зали й ресторани", "10: зрительные залы и рестораны"),
  explosive: t("11а: categories А and Б", "11а: категорії А і Б", "11а: категории А и Б"),
  flammable: t("11а: category В", "11а: категорія В", "11а: категория В"),
  "explosive-dust": t("11б: А and Б, combustible dust", "11б: А і Б, горючий пил", "11б: А и Б, горючая пыль"),
  "flammable-dust": t("11б: В, combustible dust", "11б: В, горючий пил", "11б: В, горючая пыль"),
  industrial: t("11в: Г and Д, no dust", "11в: Г і Д без пилу", "11в: Г и Д без пыли"),
  "industrial-clean": t("11г: Г and Д, clean air", "11г: Г і Д, чисте повітря", "11г: Г и Д, чистый воздух"),
  "industrial-inert-dust": t("11д: Г and Д, non-combustible dust", "11д: Г і Д, негорючий пил", "11д: Г и Д, негорючая пыль"),
  "industrial-combustible-dust": t("11е: Г and Д, combustible dust", "11е: Г і Д, горючий пил", "11е: Г и Д, горючая пыль"),
  "industrial-wet": t(
    "11ж: Г and Д, much moisture",
    "11ж: Г і Д, значне вологовиділення",
    "11ж: Г и Д, значительное влаговыделение",
  ),
  toxic: t("11з: subliming poisons", "11з: отруйні речовини, що сублімують", "11з: возгоняемые ядовитые вещества"),
  stairs: t(
    "12: stairs, passages, lobbies",
    "12: сходові клітки, переходи, вестибюлі",
    "12: лестничные клетки, переходы, вестибюли",
  ),
  substation: t("13: heat substations", "13: теплові пункти", "13: тепловые пункты"),
  workplace: t(
    "14: workplaces in cold rooms",
    "14: робочі місця в холодних приміщеннях",
    "14: рабочие места в холодных помещениях",
  ),
};
export type Category = keyof typeof CATEGORIES;
