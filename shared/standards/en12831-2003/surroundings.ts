import { isOwnHeated, type Room } from "../../model/model.ts";
import { annualMean } from "../../physics/room-load/rooms.ts";
import { temperatureFactor } from "../../physics/room-load/transmission.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS } from "./options.ts";
import { ANNUAL_SWING_FACTOR, NEAR_GROUNDWATER } from "./tables/transmission.ts";

/** f_g1, f_g2 and G_w of (8), for a room at `inside` °C. */
export function groundFactors(
  { model, options, sheet, outdoor }: Context,
  inside: number,
): { f_g1: number; f_g2: number; G_w: number } {
  const { waterTableDistance: distance, groundwaterFactor, annualSwingFactor } = options;
  const byDistance = distance === undefined ? undefined : distance < NEAR_GROUNDWATER.distance ? NEAR_GROUNDWATER.factor : 1;
  return {
    f_g1: sheet.orDefault(annualSwingFactor, ANNUAL_SWING_FACTOR, "f_g1", `${OPTIONS}/annualSwingFactor`),
    f_g2: temperatureFactor(inside, annualMean(model, sheet), inside - outdoor),
    G_w: sheet.orDefault(groundwaterFactor ?? byDistance, 1, "G_w", `${OPTIONS}/waterTableDistance`),
  };
}

/** °C of a heated room or of a neighbour's, as seen from a room at `inside` °C. Table D.5. */
export function adjacentTemperature({ model, sheet, temperatures }: Context, other: Room, inside: number): number {
  const known = isOwnHeated(other) ? temperatures.get(other) : other.space.temperature;
  if (known !== undefined) return known;
  sheet.assume("assumed-neighbour");
  const mean = annualMean(model, sheet);
  return other.space.neighbour === "flat" ? (inside + mean) / 2 : mean;
}
