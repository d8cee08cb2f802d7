import type { Room } from "../../model/model.ts";
import { facesOf, type Face } from "../../physics/room-load/faces.ts";
import { temperatureFactor, type Transfer, type TransmissionRules } from "../../physics/room-load/transmission.ts";
import { expectBridges, leaveBridgesOut } from "../../physics/room-load/transmittance.ts";
import { bridgeAllowance, linearBridges, namesJunctions } from "./bridges.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS } from "./options.ts";
import { adjacentTemperature, groundFactors } from "./surroundings.ts";
import { reachesOutdoors } from "./uk-annex.ts";
import { unheatedSpaces, type Reduction } from "./unheated.ts";

export const DETAILED: TransmissionRules = {
  clause: "7.1 (2)",
  symbols: { outside: "H_T,ie", unheated: "H_T,iue", ground: "H_T,ig", heated: "H_T,ij", neighbour: "H_T,ij" },
  temperatures: ["θ_int,i", "θ_e"],
};

/** A heated room as the methods see it. */
export interface Heated {
  room: Room;
  /** θ_int, °C. */
  temperature: number;
  /** m³ by internal dimensions. */
  volume: number;
}

/** f_g1·f_g2·G_w of (8). */
function traceGroundFactor(context: Context, { room, temperature }: Heated): number {
  const inputs = groundFactors(context, temperature);
  const value = inputs.f_g1 * inputs.f_g2 * inputs.G_w;
  return context.sheet.figure("groundFactor", { subject: room.id, value, clause: "7.1.3 (8)", formula: "f_g1·f_g2·G_w", inputs });
}

/** (3), (5) and (10). */
function throughAir(context: Context, reduction: Reduction, face: Face, { temperature, volume }: Heated): Transfer {
  const { options, sheet, outdoor, ofElement } = context;
  const { part, other } = face;
  const { uValue } = context.transmittance(part);
  if (other?.heated) {
    leaveBridgesOut(part, "7.1.4", sheet);
    return {
      face,
      uValue,
      factor: temperatureFactor(temperature, adjacentTemperature(context, other, temperature), temperature - outdoor),
    };
  }
  const bridges = linearBridges(context, part);
  if (face.toward === "outside") {
    const factor = sheet.orDefault(
      ofElement(part).exposureFactor ?? options.exposureFactor,
      1,
      "e_k",
      `${OPTIONS}/exposureFactor`,
    );
    return { face, uValue, allowance: bridgeAllowance(context, face, volume), bridges, factor };
  }
  if (other && !reachesOutdoors(part)) return { face, uValue, bridges, factor: reduction(other, temperature) };
  sheet.assume("typical-to-outdoors", { subject: part.construction.id });
  return { face, uValue, bridges, factor: 1 };
}

/** Gives each face of a room by 7.1. */
export function detailedTransfers(context: Context): (heated: Heated) => Transfer[] {
  const { model, options, sheet } = context;
  if (!options.bridgeTable && !options.elements?.some(namesJunctions)) expectBridges(model, sheet);
  const reduction = unheatedSpaces(context);
  return (heated) => {
    let groundFactor: number | undefined;
    return facesOf(heated.room).map((face) => {
      if (face.toward !== "ground" || reachesOutdoors(face.part)) return throughAir(context, reduction, face, heated);
      const { uValue } = context.transmittance(face.part);
      leaveBridgesOut(face.part, "7.1.3", sheet);
      groundFactor ??= traceGroundFactor(context, heated);
      return { face, uValue, equivalentUValue: context.equivalentUValue(face, uValue), factor: groundFactor };
    });
  };
}

/** 8.2 leaves out the heat that stays in the building, also between flats. */
export function leavesBuilding({ face: { toward, other } }: Transfer): boolean {
  return toward !== "heated" && (toward !== "neighbour" || other?.space.neighbour === "building");
}
