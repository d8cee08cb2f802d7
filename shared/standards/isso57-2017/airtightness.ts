import { sum } from "../../physics/table.ts";
import type { Context } from "./context.ts";
import { OPTIONS } from "./options/index.ts";
import { CODE_YEAR } from "./outdoor.ts";
import { FACADE_HEIGHTS, FACADE_LEAKAGE, FORMS, POSITIONS, SYSTEM_FACTORS } from "./tables/air.ts";

const INFILTRATION = `${OPTIONS}/infiltration`;
/** m³ */
const LARGE = 10_000;

/** n_i of table 3.4, 1/h. What is not stated is taken at its worst. */
export function industrialRate({ model, options, halls, sheet }: Context): number {
  const { constructionYear, infiltration: { boxShaped, smokeVents = false, opposingDoors } = {} } = options;
  const { work } = model.description.project;
  const isRecent = work === "new" || work === "renovation" || (constructionYear ?? 0) >= CODE_YEAR;
  if (!isRecent && constructionYear === undefined) sheet.assume("assumed-old", { pointer: `${OPTIONS}/constructionYear` });
  if (isRecent && boxShaped === undefined) sheet.assume("assumed-irregular", { pointer: `${INFILTRATION}/boxShaped` });
  if (opposingDoors === undefined) sheet.assume("no-opposing-doors", { pointer: `${INFILTRATION}/opposingDoors` });
  const V = sum(halls.values(), ({ volume }) => volume);
  const hasRoofOpenings = smokeVents || model.envelope.some(({ kind }) => kind === "skylight");
  const box = (1 + Number(V < LARGE) + Number(hasRoofOpenings)) / 10;
  const [n, Δn] = [isRecent ? (boxShaped ? box : 0.4) : 0.5, opposingDoors ? 0.2 : 0];
  return sheet.figure("infiltrationRate", { value: n + Δn, clause: "3.7.1.1", formula: "n(V) + Δn", inputs: { n, V, Δn } });
}

/** q_is of table 3.5. */
function byPermeability({ model: { building }, options, sheet }: Context, qv10: number): number {
  const pointer = `${INFILTRATION}/topFloorHeight`;
  const [stated, fallback] = [options.infiltration?.topFloorHeight, building.storeys === 1 ? 0 : building.height];
  if ((stated ?? fallback) === undefined) sheet.fault(pointer, "is required with qv10; or give the building's height");
  const h = sheet.orDefault(stated, fallback ?? 0, "h", pointer);
  const row = qv10 > 1 ? 5 : [0.2, 0.4, 0.6, 0.8].filter((bound) => qv10 >= bound).length;
  const value = FACADE_LEAKAGE[row]?.[FACADE_HEIGHTS.findIndex((most) => h <= most)] ?? NaN;
  return sheet.figure("facadeLeakage", { value, clause: "3.7.1.2", formula: "qis(qv10, h)", inputs: { qv10, h } });
}

/** f_jaar of (3.32), between 1 and 2. */
function ageFactor({ model, options: { constructionYear: J }, sheet }: Context): number {
  if (J === undefined)
    return sheet.orDefault(undefined, model.description.project.work === "new" ? 1 : 2, "fjaar", `${OPTIONS}/constructionYear`);
  const value = Math.min(2, Math.max(1, 0.4 + 0.033 * Math.exp(0.05 * (2060 - J))));
  return sheet.figure("ageFactor", {
    value,
    clause: "3.7.1.2 (3.32)",
    formula: "min(2, max(1, 0.4 + 0.033·exp(0.05·(2060 − J))))",
    inputs: { J },
  });
}

/** q_is of (3.29) to (3.32). */
function byAge(context: Context, system: keyof typeof SYSTEM_FACTORS): number {
  const { model, options, sheet } = context;
  const { length: L, width: B, form, position } = options.infiltration ?? {};
  const H = model.building.height;
  const needed = {
    [`${INFILTRATION}/length`]: L,
    [`${INFILTRATION}/width`]: B,
    [`${INFILTRATION}/form`]: form,
    "/building/height": H,
  };
  for (const [pointer, value] of Object.entries(needed))
    if (value === undefined)
      sheet.fault(pointer, "is required for a utility building's infiltration; or give infiltration.qv10 or infiltrationRate");
  if (L === undefined || B === undefined || H === undefined || form === undefined) return NaN;

  const isOneStorey = form.endsWith("-roof");
  if (position && isOneStorey !== ["terraced", "end", "detached"].includes(position))
    sheet.fault(
      `${INFILTRATION}/position`,
      `does not fit the form "${form}", which has ${isOneStorey ? "one storey" : "several storeys"}`,
    );
  const fwind = sheet.figure("windFactor", {
    value: Math.max(1, (0.01 * (24 + 0.555 * Math.hypot(L, B) + 4.5 * H)) ** 0.65),
    clause: "3.7.1.2 (3.30)",
    formula: "max(1, (0.01·(24 + 0.555·√(L² + B²) + 4.5·H))^0.65)",
    inputs: { L, B, H },
  });
  const ftyp = sheet.orDefault(
    position && POSITIONS[position],
    POSITIONS[isOneStorey ? "detached" : "top-storey"],
    "ftyp",
    `${INFILTRATION}/position`,
  );
  const inputs = {
    fwind,
    ftype: FORMS[form].pressure,
    finf: SYSTEM_FACTORS[system],
    ftyp,
    fjaar: ageFactor(context),
    qreken: FORMS[form].leakage,
  };
  const value = Object.values(inputs).reduce((product, factor) => product * factor, 0.23);
  return sheet.figure("facadeLeakage", {
    value,
    clause: "3.7.1.2 (3.29)",
    formula: "fwind·ftype·finf·0.23·ftyp·fjaar·qreken",
    inputs,
  });
}

/** q_is of a utility building, m³/s per m² of facade: from its qv10 where that is known, and else from its form and age. */
export function facadeLeakage(context: Context, system: keyof typeof SYSTEM_FACTORS): number {
  const qv10 = context.options.infiltration?.qv10;
  return qv10 === undefined ? byAge(context, system) : byPermeability(context, qv10);
}
