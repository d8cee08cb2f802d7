import type { Sheet } from "../assessment/sheet.ts";
import type { PlacedBridge } from "../model/model.ts";
import { JUNCTION_COEFFICIENTS } from "./catalogue/junctions.ts";
import { solveJunction } from "./field/junction.ts";
import { noteCatalogue, type Exposure } from "./layers.ts";

/** ψ, W/(m·K): as stated, else from the junction's table row, else from its 2D field. Zero for a bridge of points alone. */
export function linearCoefficient(placed: PlacedBridge, exposure: Exposure, sheet: Sheet): number {
  const { psi, type, junction } = placed.bridge;
  if (psi !== undefined) return psi;
  if (type === undefined) return junction ? (solveJunction(placed, exposure, sheet)?.psi ?? 0) : 0;
  noteCatalogue(sheet, exposure, "И.3");
  return JUNCTION_COEFFICIENTS[type];
}

/** ψ·L + χ·n, W/K. */
export function bridgeConductance(placed: PlacedBridge, exposure: Exposure, sheet: Sheet): number {
  const { length = 0, chi = 0, count = 0 } = placed.bridge;
  return linearCoefficient(placed, exposure, sheet) * length + chi * count;
}
