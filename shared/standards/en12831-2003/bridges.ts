import { isOpaque, type Part } from "../../model/model.ts";
import type { Face } from "../../physics/room-load/faces.ts";
import { leaveBridgesOut } from "../../physics/room-load/transmittance.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS, type ElementOptions } from "./options.ts";
import { hasLinearBridges } from "./settings.ts";
import { FLOOR_ALLOWANCES, openingAllowance, SMALL_ROOM, WALL_ALLOWANCES } from "./tables/transmission.ts";

/** Σψ·l, W/K. 7.1.1 leaves point bridges out. */
export function linearBridges({ sheet, transmittance }: Context, part: Part): number {
  const { linear, points } = transmittance(part);
  if (points > 0) leaveBridgesOut({ bridges: part.bridges.filter(({ bridge }) => bridge.chi) }, "7.1.1 (χ)", sheet);
  return linear;
}

/** Whether an element's options call for table D.3. */
export function namesJunctions({ piercingFloors, piercingWalls, exposedSides, openings }: Partial<ElementOptions>): boolean {
  return (piercingFloors ?? piercingWalls ?? exposedSides ?? openings) !== undefined;
}

const WORST = { piercingFloors: 2, piercingWalls: 2, exposedSides: 4 };

/** ΔU_tb of (4) in W/(m²·K) by tables D.3a to D.3c, for an outer element that says nothing else of its junctions. */
export function bridgeAllowance(
  { options: { bridgeTable }, sheet, ofElement }: Context,
  { part, kind }: Face,
  volume: number,
): number {
  const own = ofElement(part);
  const isDescribed = hasLinearBridges(part) || part.construction.uniformity !== undefined;
  if (!namesJunctions(own) && (!bridgeTable || isDescribed)) return 0;
  if (!isOpaque(part)) {
    const allowance = openingAllowance(part.area / (own.openings ?? 1));
    if (own.openings === undefined && allowance < openingAllowance(0)) sheet.assume("assumed-one-opening");
    return allowance;
  }

  const counted = (key: keyof typeof WORST): number =>
    sheet.orDefault(own[key] ?? bridgeTable?.[key], WORST[key], `${key} (D.3)`, `${OPTIONS}/bridgeTable/${key}`);
  if (kind === "wall")
    return (
      WALL_ALLOWANCES[volume <= SMALL_ROOM ? "small" : "large"][counted("piercingFloors")]?.[counted("piercingWalls")] ?? NaN
    );
  const value = FLOOR_ALLOWANCES[counted("exposedSides")] ?? NaN;
  if (value > 0) sheet.warn("unverified-value", { values: { name: "ΔU_tb (D.3b)", value } });
  return value;
}
