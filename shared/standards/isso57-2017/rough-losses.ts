/** The coarse coefficients that the time constant (2.6.2) and a neighbour's balance (F.2) share. */
import type { Part } from "../../model/model.ts";
import type { Face } from "../../physics/room-load/faces.ts";
import type { Fabric } from "./context.ts";

/** W/(m²·K) for thermal bridges. */
const ALLOWANCE = 0.1;
/** The factor for the yearly swing of the ground's temperature, and the usual share of the design difference across a floor. */
export const GROUND_SWING = 1.45;
const GROUND_SHARE = 0.37;

/** R_c, m²·K/W: the resistance without the surfaces. */
export function ownResistance({ transmittance }: Fabric, part: Part): number {
  const { uValue, innerSurface } = transmittance(part);
  const outerSurface = typeof part.beyond === "string" ? { outside: 0.04, ground: 0 }[part.beyond] : innerSurface;
  // A construction given by R_c exactly must not drop below a table's bound through rounding noise.
  return Number((1 / uValue - innerSurface - outerSurface).toFixed(9));
}

/** W/K toward the design outdoor temperature: A·(U + 0.1) by (2.17) and (F.3), the ground by (2.21) and (F.6), and else A·U. */
export function roughConductance(fabric: Fabric, { part, toward }: Face, floorFactor = 1): number {
  const { uValue, linear, points } = fabric.transmittance(part);
  if (toward !== "ground") return part.area * (uValue + (toward === "outside" ? ALLOWANCE : 0)) + linear + points;
  const resistance = ownResistance(fabric, part);
  const equivalent = resistance >= 3.5 ? 0.18 : resistance >= 2.5 ? 0.3 : 0.5;
  return GROUND_SWING * floorFactor * part.area * equivalent * fabric.groundwater() * GROUND_SHARE;
}
