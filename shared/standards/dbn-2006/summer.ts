import { absent } from "../../assessment/known.ts";
import { isOpaque } from "../../model/model.ts";
import type { Boundary } from "./boundary.ts";
import type { Context } from "./conditions.ts";
import { inertiaOf, massesOf, throughLayer, type Mass } from "./inertia.ts";

const CLAUSE = "4.1 (8)";
/** K */
const GREATEST_AMPLITUDE = 2.5;

/** ν = 0.9·e^(D/√2) · Π((s_i + Y_{i−1}) / (s_i + Y_i)) · (α_з + Y_n) / α_з (П.3), with Y₀ = α_в, and Y = s in a layer with D ≥ 1. */
function damping(layers: readonly Mass[], inner: number, outer: number): number {
  let [product, previous] = [1, inner];
  for (const layer of layers) {
    const face = inertiaOf([layer]) >= 1 ? layer.absorption : throughLayer(previous, layer);
    product *= (layer.absorption + previous) / (layer.absorption + face);
    previous = face;
  }
  // Past an inertia of 100 nothing gets through, and the power would overflow.
  return (0.9 * Math.exp(Math.min(100, inertiaOf(layers)) / Math.SQRT2) * product * (outer + previous)) / outer;
}

function checkElement(context: Context, boundary: Boundary): void {
  const { sheet, model } = context;
  const { subject, part, exposure } = boundary;
  const { july } = model.climate;
  const absorptance = part.construction.solarAbsorptance;
  const { layers, missing } = massesOf(context, boundary, "A");
  if (!july || absorptance === undefined || missing.length > 0) {
    const others = absent({ "/climate/july": july, [`${part.constructionPointer}/solarAbsorptance`]: absorptance });
    return sheet.notChecked("summer-stability", { subject, clause: CLAUSE, missing: [...others, ...missing] });
  }

  const wind = Math.max(1, july.windSpeed);
  const outer = 1.16 * (5 + 10 * Math.sqrt(wind));
  const [peak, mean] =
    part.kind === "wall" ? [july.westSolarMax, july.westSolarMean] : [july.horizontalSolarMax, july.horizontalSolarMean];
  const outdoor = sheet.figure("summerOutdoorAmplitude", {
    subject,
    value: 0.5 * july.amplitude + (absorptance * (peak - mean)) / outer,
    clause: "П.1 (П.2), (П.4)",
    formula: "0.5·Atз + χ·(Imax − Iсер) / αзл, αзл = 1.16·(5 + 10·√v)",
    inputs: { Atз: july.amplitude, χ: absorptance, Imax: peak, Iсер: mean, αзл: outer, v: wind },
  });
  const factor = sheet.figure("summerDamping", {
    subject,
    value: damping(layers, 1 / exposure.inner, outer),
    clause: "П.1 (П.3)",
    formula: "0.9·exp(D/√2)·Π((si + Yi−1) / (si + Yi))·(αзл + Yn) / αзл",
    inputs: { D: inertiaOf(layers), αв: 1 / exposure.inner, αзл: outer },
  });
  const actual = sheet.figure("summerAmplitude", {
    subject,
    value: outdoor / factor,
    clause: "П.1 (П.1)",
    formula: "Atз,роз / ν",
    inputs: { "Atз,роз": outdoor, ν: factor },
  });
  sheet.compare("summer-stability", { subject, clause: CLAUSE, actual, relation: "<=", limit: GREATEST_AMPLITUDE, cure: part });
}

/** Condition (8), for the walls and roofs that the sun reaches. */
export function checkSummerStability(context: Context, envelope: readonly Boundary[]): void {
  const { sheet } = context;
  if (context.isIndustrial) return sheet.notApplicable("summer-stability", { clause: CLAUSE, reason: sheet.note("civil-only") });
  for (const boundary of envelope.filter(({ part }) => isOpaque(part))) {
    if (boundary.part.beyond === "outside" && boundary.kind !== "floor") checkElement(context, boundary);
    else
      sheet.notApplicable("summer-stability", {
        subject: boundary.subject,
        clause: CLAUSE,
        reason: sheet.note("out-of-the-sun"),
      });
  }
}
