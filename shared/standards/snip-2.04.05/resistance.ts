import { isGlazed, roomBeyond, type Part } from "../../model/model.ts";
import type { Exposure } from "../../physics/layers.ts";
import { constructionResistance, withBridges } from "../../physics/resistance.ts";
import type { Context } from "./context.ts";
import { onGround } from "./ground.ts";

/** α_int, W/(m²·K), as in SP 50. */
function innerCoefficient(part: Part): number {
  if (isGlazed(part)) return part.kind === "skylight" ? 9.9 : 8;
  return part.construction.ribbed ? 7.6 : 8.7;
}

const ABOVE_UNHEATED: Partial<Record<string, number>> = { basement: 6, "raised-basement": 12 };

/** α_ext, W/(m²·K), as in SP 50. A floor over any other unheated space counts as over a cold crawl space. */
function outerCoefficient(part: Part): number {
  const room = roomBeyond(part);
  if (!room) return part.construction.layers?.some(({ gap }) => gap === "ventilated") ? 12 : 23;
  if (room.heated) return 8.7;
  return part.kind === "floor" ? (ABOVE_UNHEATED[room.space.use ?? ""] ?? 17) : 12;
}

/** R of formula (1) in appendix 9, m²·K/W, with uniformity and bridges. */
export function traceResistance(context: Context, part: Part, temperatures: Exposure["temperatures"]): number {
  const { sheet, constructions } = context;
  const exposure = { inner: 1 / innerCoefficient(part), outer: 1 / outerCoefficient(part), temperatures };
  const own = constructionResistance(part, exposure, sheet);
  const { id } = part.construction;
  if (own.source === "layers" && !constructions.has(id))
    constructions.set(id, { id, layers: own.layers.map(({ conductivity, resistance }) => ({ conductivity, resistance })) });
  const isBuried = part.beyond === "ground";
  const { value, formula, inputs } = withBridges(isBuried ? onGround(context, part, own) : own, part, exposure, sheet);
  return sheet.figure("resistance", { subject: part.id, value, clause: isBuried ? "9.3" : "9.1", formula, inputs });
}
