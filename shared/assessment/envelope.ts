import { isOwnHeated, oppositeKind, roomBeyond, totalArea, type Model } from "../model/model.ts";
import type { Note } from "./result.ts";
import type { Sheet } from "./sheet.ts";

/** The surface of a sphere: no shape encloses a volume with less. */
function leastSurface(volume: number): number {
  return Math.cbrt(36 * Math.PI * volume ** 2);
}

/**
 * For standards that judge the building as a whole. An element that was left out loses no heat, and would flatter the
 * verdict, so an envelope that cannot be whole gets a warning and a check that stays `not-checked`.
 */
export function reviewEnvelope(model: Model, sheet: Sheet, clause: string): void {
  const towardNeighbours = model.parts.filter(
    (part) => isOwnHeated(part.inside) && roomBeyond(part)?.heated && !isOwnHeated(roomBeyond(part)),
  );
  const boundary = [...model.envelope, ...towardNeighbours];
  const gaps: Note[] = [];
  const gap: Sheet["warn"] = (code, about) => {
    sheet.warn(code, about);
    gaps.push(sheet.note(code, about));
  };

  const [area, volume] = [totalArea(boundary), model.building.heatedVolume];
  if (volume !== undefined && area < leastSurface(volume))
    gap("envelope-too-small", { pointer: "/elements", values: { area, volume, least: leastSurface(volume) } });
  if (!boundary.some(({ kind }) => oppositeKind(kind) === "floor")) gap("no-roof", { pointer: "/elements" });
  if (!boundary.some(({ kind }) => kind === "floor")) gap("no-floor", { pointer: "/elements" });
  if (!boundary.some(({ kind, element }) => kind === "wall" || element.role === "curtain-wall"))
    gap("no-walls", { pointer: "/elements" });
  if (gaps[0]) sheet.notChecked("envelope-complete", { clause, missing: ["/elements"], reason: gaps[0] });

  for (const { id, kind, beyond, bridges, construction, constructionPointer } of model.envelope) {
    if (kind === "wall" && beyond === "outside" && bridges.length === 0 && construction.uniformity === undefined) {
      sheet.warn("no-bridges", { subject: id, pointer: `${constructionPointer}/uniformity` });
    }
  }
}
