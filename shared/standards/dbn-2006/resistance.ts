import { isGlazed, roomBeyond, type Part } from "../../model/model.ts";
import { INSULATING_BELOW, zoneAreas, ZONE_RESISTANCES } from "../../physics/ground-zones.ts";
import type { Exposure } from "../../physics/layers.ts";
import { constructionResistance, withBridges, type Resistance } from "../../physics/resistance.ts";
import { sum } from "../../physics/table.ts";
import type { Context, Indoor } from "./conditions.ts";

/** α_в of annex Е, W/(m²·K). */
function innerCoefficient(part: Part): number {
  if (part.kind === "skylight") return 9.9;
  if (isGlazed(part)) return 8;
  return part.construction.ribbed ? 7.6 : 8.7;
}

/** α_з of annex Е, W/(m²·K). It has no row for a wall toward an unheated space, which takes that of attic floors. */
function outerCoefficient(part: Part): number {
  const room = roomBeyond(part);
  if (!room) return 23;
  if (room.heated) return 8.7;
  return part.kind === "floor" && room.space.use === "basement" ? 6 : 12;
}

/** Annex Е, and annex К: condition А in dry rooms, and for inner constructions also in normal ones. */
export function exposureOf(part: Part, indoor: Indoor, beyond?: number): Exposure {
  const isDry = indoor.regime === "dry" || (indoor.regime === "normal" && roomBeyond(part)?.heated === true);
  return {
    inner: 1 / innerCoefficient(part),
    outer: 1 / outerCoefficient(part),
    moisture: isDry ? "A" : "B",
    temperatures: beyond === undefined ? undefined : [indoor.temperature, beyond],
  };
}

/** The share of an element in each ground zone. Without a zone or the floor's outline, all of it lies in the coldest. */
function zoneShares({ model, sheet }: Context, { id, kind, element, pointer }: Part): number[] {
  const outline = model.building.groundFloor;
  if (element.groundZone === undefined && kind === "floor" && outline) {
    sheet.assume("zones-from-outline", { subject: id, pointer: `${pointer}/groundZone` });
    return zoneAreas(outline.area, outline.exposedPerimeter).map((area) => area / outline.area);
  }
  const zone = sheet.orDefault(element.groundZone, 1, "groundZone", `${pointer}/groundZone`, id);
  return ZONE_RESISTANCES.map((_, index) => Number(index + 1 === zone));
}

/** R = 1 / Σ(f_i / (R_i + r·Σδ/λ)) over the zones, counting only insulating layers. Н.2 asks for zones; SNiP 2.04.05 gives them. */
function onGround(context: Context, part: Part, own: Resistance): Resistance {
  if (own.source !== "layers") {
    context.sheet.assume("declared-on-ground", { subject: part.id });
    return own;
  }
  const insulation =
    (part.construction.uniformity ?? 1) *
    sum(own.layers, (layer) => (layer.conductivity < INSULATING_BELOW ? layer.resistance : 0));
  const shares = zoneShares(context, part);
  const inputs: Record<string, number> = { "Σδ/λ": insulation };
  let conductance = 0;
  ZONE_RESISTANCES.forEach((resistance, index) => {
    const share = shares[index] ?? 0;
    conductance += share / (resistance + insulation);
    if (share > 0) Object.assign(inputs, { [`f${index + 1}`]: share, [`R${index + 1}`]: resistance });
  });
  return { ...own, value: 1 / conductance, plain: 1 / conductance, formula: "1 / Σ(fi / (Ri + Σδ/λ))", inputs };
}

/** The shared trace in this standard's symbols. */
function inOwnSymbols(resistance: Resistance, { inner, outer }: Exposure): Resistance {
  const { Rsi, Rse: _, "Σδ/λ": layers = 0, ...others } = resistance.inputs;
  if (Rsi === undefined) return resistance;
  const coefficient = (surface: number): number => Number((1 / surface).toFixed(6));
  const formula = resistance.formula.replace("Rsi", "1/αв").replace("Rse", "1/αз");
  return { ...resistance, formula, inputs: { ...others, αв: coefficient(inner), "Σδ/λ": layers, αз: coefficient(outer) } };
}

/** R_Σпр of an element: (И.1) or (М.1), lowered by its bridges through (И.4). */
export function reducedResistance(context: Context, part: Part, exposure: Exposure): Resistance {
  const own = constructionResistance(part, exposure, context.sheet);
  const base = part.beyond === "ground" ? onGround(context, part, own) : inOwnSymbols(own, exposure);
  return withBridges(base, part, exposure, context.sheet);
}

export function resistanceClause({ bridges, beyond }: Part, { source }: Resistance): string {
  if (bridges.length > 0) return "И.3 (И.4)";
  if (beyond === "ground") return "Н.2";
  return { layers: "И.1", glazing: "М.1", declared: "2.9" }[source];
}
