import { isOpaque } from "../../model/model.ts";
import { facesOf, type Face } from "../../physics/room-load/faces.ts";
import type { Transfer, TransmissionRules } from "../../physics/room-load/transmission.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS } from "./options.ts";
import { isResidential } from "./settings.ts";
import { HIGHER_TEMPERATURE_FACTOR, SIMPLIFIED_FACTORS, UNHEATED_TYPE_OF_USE } from "./tables/transmission.ts";
import type { Heated } from "./transmission.ts";
import { reachesOutdoors } from "./uk-annex.ts";

const SUM = "Σ(f_k·A_k·U_k)";

export const SIMPLIFIED: TransmissionRules = {
  clause: "9.1.2 (24)",
  symbols: { outside: SUM, unheated: SUM, ground: SUM, heated: SUM, neighbour: SUM },
  temperatures: ["θ_int,i", "θ_e"],
};

/** 1/h at 50 Pa. D.7.1. */
const MOST_LEAKAGE = 3;
/** K. The standard's example of a warmer room is a bathroom at 24 °C among rooms at 20 °C. */
const WARMER_BY = 4;

function reviewScope({ model, options, sheet }: Context): void {
  const { n50 = Infinity, airtightness } = options;
  const isTight = n50 < MOST_LEAKAGE || (airtightness === "high" && model.building.use === "apartments");
  if (!isResidential(model) || !isTight) sheet.warn("simplified-out-of-scope", { pointer: `${OPTIONS}/method` });
  const hasDetail =
    options.bridgeTable !== undefined ||
    model.parts.some(({ bridges, element }) => bridges.length > 0 || element.equivalentUValue !== undefined) ||
    [...model.rooms.values()].some(({ heated, space }) => (!heated || space.neighbour) && space.temperature !== undefined);
  if (hasDetail) sheet.warn("simplified-ignores-detail");
}

function rowOf({ ofRoom }: Context, { part, toward, other }: Face): keyof typeof SIMPLIFIED_FACTORS {
  if (toward === "outside" || reachesOutdoors(part)) return isOpaque(part) ? "outside" : "opening";
  if (!other) return "ground";
  const { neighbour, use } = other.space;
  if (other.heated || neighbour === "building") return neighbour ?? "heated";
  const type = ofRoom(other).unheatedType ?? (use && UNHEATED_TYPE_OF_USE[use]);
  if (type === "crawl-space") return "suspendedFloor";
  return type?.startsWith("roof-") ? "roofSpace" : "unheated";
}

/** Gives each face of a room with f_k of table D.11. (24) */
export function simplifiedTransfers(context: Context): (heated: Heated) => Transfer[] {
  const { options, sheet, ofElement, transmittance } = context;
  reviewScope(context);
  return ({ room }) =>
    facesOf(room).map((face) => {
      const isInsulated = ofElement(face.part).bridgesInsulated ?? options.bridgesInsulated;
      if (isInsulated === undefined) sheet.assume("assumed-bare-bridges", { pointer: `${OPTIONS}/bridgesInsulated` });
      return {
        face,
        uValue: transmittance(face.part).uValue,
        factor: SIMPLIFIED_FACTORS[rowOf(context, face)][isInsulated ? 0 : 1],
      };
    });
}

/** Gives f_Δθ of (23). A room whose partitions are not described is compared with the building's middle temperature. */
export function higherTemperatureFactors({ sheet, ofRoom, temperatures }: Context): (heated: Heated) => number {
  const middle = [...temperatures.values()].sort((a, b) => a - b)[Math.floor((temperatures.size - 1) / 2)] ?? NaN;
  return ({ room, temperature }) => {
    const around = facesOf(room).flatMap(({ other }) => (other && temperatures.get(other)) ?? []);
    const seemsWarmer = (around.length > 0 ? around : [middle]).some((other) => temperature - other >= WARMER_BY);
    const { higherTemperature } = ofRoom(room);
    if (higherTemperature === undefined && seemsWarmer) sheet.assume("assumed-warmer", { subject: room.id });
    return (higherTemperature ?? seemsWarmer) ? HIGHER_TEMPERATURE_FACTOR : 1;
  };
}
