import type { Face } from "../../physics/room-load/faces.ts";
import { depthOf } from "../../physics/room-load/ground.ts";
import type { Transfer } from "../../physics/room-load/transmission.ts";
import { leaveBridgesOut } from "../../physics/room-load/transmittance.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS } from "./options.ts";
import { annualSwingFactor } from "./tables.ts";

/** W/(m²·K). Below this, groundwater may as a rule be neglected. 2.2.5.3. */
const INSULATED = 0.4;

/** 2.6.1: a space inside the envelope is `heated` even without an emitter, and a neighbour on another plant is `unheated`. */
export function reclassified({ settings }: Context, face: Face): Face {
  const { other, toward } = face;
  if (!other) return face;
  const { insideEnvelope, separatePlant = other.space.neighbour === "building" } = settings(other);
  if (toward === "neighbour" && separatePlant) return { ...face, toward: "unheated" };
  if (toward === "unheated" && insideEnvelope && !separatePlant)
    return { ...face, toward: other.space.neighbour ? "neighbour" : "heated" };
  return face;
}

/** A face's terms in (3) to (6), with f₁ + f₂ = 1. On the ground its factor is f_θ,an·f_GW. */
export function plainTransfer({ sheet, options, transmittance, equivalentUValue }: Context, face: Face): Transfer {
  const { uValue, linear, points } = transmittance(face.part);
  if (face.toward === "outside" || face.toward === "unheated") return { face, uValue, bridges: linear + points, factor: 1 };
  if (face.toward !== "ground") {
    leaveBridgesOut(face.part, "2.2.4 (5)", sheet);
    return { face, uValue, factor: 1 };
  }
  leaveBridgesOut(face.part, "2.2.5 (6)", sheet);
  const pointer = `${OPTIONS}/groundwaterFactor`;
  if (uValue >= INSULATED && options.groundwaterFactor === undefined) sheet.warn("groundwater-matters", { pointer });
  const factor = annualSwingFactor(depthOf(face, sheet)) * sheet.orDefault(options.groundwaterFactor, 1, "f_GW", pointer);
  return { face, uValue, equivalentUValue: equivalentUValue(face, uValue), factor };
}
