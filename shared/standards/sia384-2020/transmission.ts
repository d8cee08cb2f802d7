import type { Room } from "../../model/model.ts";
import { facesOf, type Face } from "../../physics/room-load/faces.ts";
import { annualMean } from "../../physics/room-load/rooms.ts";
import { temperatureFactor, type Transfer, type TransmissionRules } from "../../physics/room-load/transmission.ts";
import type { Context } from "./conditions.ts";
import { plainTransfer, reclassified } from "./elements.ts";
import { surfaceRise } from "./high-rooms.ts";
import { FROST_PROTECTION } from "./tables.ts";
import { heatedTemperature, type Unheated } from "./unheated.ts";

export const TRANSMISSION: TransmissionRules = {
  clause: "2.2.1 (2)",
  symbols: { outside: "H_T,ie", heated: "H_T,in", neighbour: "H_T,in", unheated: "H_T,iu", ground: "H_T,iG" },
  temperatures: ["θ_int,i", "θ_e,0"],
};

/** θ_x of table 2, °C. A factor of table 4 stands for the temperature that would give it. */
function temperatureBeyond(context: Context, unheated: Unheated, { toward, other }: Face, inside: number): number {
  const { model, sheet, site, settings } = context;
  if (!other) return toward === "ground" ? annualMean(model, sheet) : site;
  if (other.heated) return heatedTemperature(context, other);
  const tabulated = inside - (unheated.factors.get(other) ?? 1) * (inside - site);
  return unheated.temperatures.get(other) ?? Math.max(tabulated, settings(other).frostProtection ? FROST_PROTECTION : -Infinity);
}

/** Each face of a heated room, with f₁ + f₂ = (θ_s,int,k − θ_x) / (θ_int − θ_e,S) in its factor. (7) to (9) */
export function transfersOf(context: Context, unheated: Unheated, room: Room, inside: number): Transfer[] {
  const riseAt = surfaceRise(context, room);
  return facesOf(room).map((face) => {
    const transfer = plainTransfer(context, reclassified(context, face));
    const beyond = temperatureBeyond(context, unheated, face, inside);
    transfer.factor *= temperatureFactor(inside + riseAt(face), beyond, inside - context.site);
    return transfer;
  });
}

/**
 * Chapter 3 leaves out the heat that passes between heated rooms. What an own room with no emitter takes from them, it loses
 * through the envelope, so that stays in.
 */
export function leavesBuilding({ face: { toward, other } }: Transfer): boolean {
  return toward === "heated" ? other?.heated === false : toward !== "neighbour";
}
