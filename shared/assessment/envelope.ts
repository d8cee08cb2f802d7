import { isGlazed, isOwnHeated, oppositeKind, roomBeyond, totalArea, type Model } from "../model/model.ts";
import type { Note } from "./result.ts";
import type { Sheet } from "./sheet.ts";

/** Roofs, and floors, cover at least the mean storey. This share of it allows for rough figures. */
const LEAST_COVER = 0.7;
/** m */
const LOWEST_ROOMS = 2.2;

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
  const { heatedArea, storeys, use, ceilingHeight = 0, dimensions } = model.building;
  const storey = heatedArea && storeys ? heatedArea / storeys : 0;
  const roofs = boundary.filter(({ kind }) => kind === "skylight" || oppositeKind(kind) === "floor");
  for (const [code, cover] of [
    ["no-roof", totalArea(roofs)],
    ["no-floor", totalArea(boundary.filter(({ kind }) => kind === "floor"))],
  ] as const) {
    if (cover === 0) gap(code, { pointer: "/elements" });
    else if (cover < LEAST_COVER * storey) gap("cover-too-small", { pointer: "/elements", values: { area: cover, storey } });
  }
  if ((use === "house" || use === "apartments") && !boundary.some(isGlazed)) gap("no-glazing", { pointer: "/elements" });
  if (!boundary.some(({ kind, element }) => kind === "wall" || element.role === "curtain-wall"))
    gap("no-walls", { pointer: "/elements" });
  if (gaps[0]) sheet.notChecked("envelope-complete", { clause, missing: ["/elements"], reason: gaps[0] });

  const height = volume && heatedArea && volume / heatedArea;
  if (height && height < Math.max(LOWEST_ROOMS, 0.9 * ceilingHeight))
    sheet.warn("low-storeys", { pointer: "/building/heatedArea", values: { height } });
  for (const { id, kind, beyond, bridges, construction, constructionPointer } of model.envelope) {
    for (const { bridge, pointer } of dimensions === "external" ? [] : bridges) {
      if ((bridge.psi ?? 0) < 0) sheet.warn("negative-psi", { subject: bridge.id, pointer: `${pointer}/psi` });
    }
    if (kind === "wall" && beyond === "outside" && bridges.length === 0 && construction.uniformity === undefined) {
      sheet.warn("no-bridges", { subject: id, pointer: `${constructionPointer}/uniformity` });
    }
  }
}
