import { choice, count, fraction, group, list, quantity, reference } from "../../../model/fields.ts";
import { t, verbatim } from "../../../text/text.ts";

const U_RANGE = { min: 0.2, max: 10 };

export const windowsSchema = list(
  t("Windows by annex I", "Вікна за додатком I", "Окна по приложению I", { nl: "Ramen volgens bijlage I" }),
  group(t("Window", "Вікно", "Окно", { nl: "Raam" }), {
    construction: reference(t("Construction", "Конструкція", "Конструкция", { nl: "Constructie" }), "constructions"),
    glass: choice(t("Glass of table I.1", "Скло за таблицею I.1", "Стекло по таблице I.1", { nl: "Glas uit tabel I.1" }), {
      single: t("Single", "Одинарне", "Одинарное"),
      "double-6": t("Double, 6 mm gap", "Подвійне, прошарок 6 мм", "Двойное, прослойка 6 мм"),
      "double-15": t("Double, 15 mm gap", "Подвійне, прошарок 15 мм", "Двойное, прослойка 15 мм"),
      hr: verbatim("HR"),
      "hr++": verbatim("HR++"),
      triple: t("Triple, clear", "Потрійне, без покриття", "Тройное, без покрытия"),
    }).optional(),
    unit: group(
      t("Glazing unit of table I.2", "Склопакет за таблицею I.2", "Стеклопакет по таблице I.2", {
        nl: "Beglazing uit tabel I.2",
      }),
      {
        panes: count(t("Panes", "Кількість стекол", "Число стёкол"), 2, 3),
        emissivity: quantity(t("Emissivity of the coating", "Коефіцієнт емісії покриття", "Коэффициент эмиссии покрытия"), "", {
          above: 0,
          max: 0.89,
        }),
        gap: quantity(t("Gap", "Ширина прошарку", "Ширина прослойки"), "m", { min: 0.006, max: 0.02, hint: "millimetres?" }),
        gas: choice(t("Gas", "Газ", "Газ"), {
          air: t("Air", "Повітря", "Воздух"),
          argon: t("Argon", "Аргон", "Аргон"),
          krypton: t("Krypton", "Криптон", "Криптон"),
          sf6: verbatim("SF6"),
        }),
      },
    ).optional(),
    glassUValue: quantity(
      t("U-value of the glass", "Коефіцієнт U скла", "Коэффициент U стекла", { nl: "U-waarde van het glas" }),
      "W/(m²·K)",
      U_RANGE,
    ).optional(),
    frame: choice(t("Frame", "Рама", "Рама", { nl: "Kozijn" }), {
      "wood-or-plastic": t("Wood or plastic", "Дерево чи пластик", "Дерево или пластик"),
      "metal-with-break": t("Metal with a thermal break", "Метал із терморозривом", "Металл с терморазрывом"),
      metal: t("Metal, or not known", "Метал або невідомо", "Металл или неизвестно"),
    }).optional(),
    frameUValue: quantity(
      t("U-value of the frame", "Коефіцієнт U рами", "Коэффициент U рамы", { nl: "U-waarde van het kozijn" }),
      "W/(m²·K)",
      U_RANGE,
    ).optional(),
    frameShare: fraction(
      t("The frame's share of the area", "Частка рами в площі", "Доля рамы в площади", { nl: "Kozijnaandeel" }),
    ),
    spacer: choice(t("Spacer", "Дистанційна рамка", "Дистанционная рамка", { nl: "Afstandshouder" }), {
      aluminium: t("Aluminium", "Алюміній", "Алюминий"),
      steel: t("Stainless steel", "Нержавіюча сталь", "Нержавеющая сталь"),
      foam: t("Insulating foam", "Ізоляційна піна", "Изоляционная пена"),
    }).optional(),
  }),
  2000,
);
