import type { Element, ElementKind } from "../../model/element.ts";
import type { Findings } from "./findings.ts";
import { azimuthOf, dot, mean, orientationOf, plus, tiltOf, ZERO, type Polygon, type Vector } from "./geometry.ts";
import type { Face, Scan, Surface } from "./scan.ts";
import { tidy } from "./units.ts";

/** An element with only what the model says, and the line where it says it. */
interface Imported {
  element: Partial<Element> & { id: string; construction: string };
  line: number;
}

/** No `adjacent` means that a space lies beyond. */
const SURFACE_TYPES = new Map<string, { kind: ElementKind; adjacent?: string }>([
  ["exteriorwall", { kind: "wall", adjacent: "outside" }],
  ["roof", { kind: "roof", adjacent: "outside" }],
  ["raisedfloor", { kind: "floor", adjacent: "outside" }],
  ["exposedfloor", { kind: "floor", adjacent: "outside" }],
  ["undergroundwall", { kind: "wall", adjacent: "ground" }],
  ["undergroundslab", { kind: "floor", adjacent: "ground" }],
  ["slabongrade", { kind: "floor", adjacent: "ground" }],
  ["undergroundceiling", { kind: "roof", adjacent: "ground" }],
  ["interiorwall", { kind: "wall" }],
  ["interiorfloor", { kind: "floor" }],
  ["ceiling", { kind: "ceiling" }],
]);

const OPENING_TYPES = new Map<string, ElementKind>([
  ["fixedwindow", "window"],
  ["operablewindow", "window"],
  ["fixedskylight", "skylight"],
  ["operableskylight", "skylight"],
  ["slidingdoor", "door"],
  ["nonslidingdoor", "door"],
]);

const NO_ENVELOPE = new Set(["shade", "freestandingcolumn", "embeddedcolumn"]);

/** m². A face under this is rounding: what is left of a wall that its window fills. */
const SLIVER = 0.001;
/** Openings may overhang their surface by this share before its net area counts as unknown. */
const OVERHANG = 0.05;
/** Degrees within which a face counts as level or plumb. */
const LEVEL = 1;

interface Shell {
  centre: Vector;
  facesInward: boolean;
}

/** Each space's middle, and which way its polygons face: Σ (c − c₀)·N is three times the volume, and negative if inward. */
function shellsOf(surfaces: readonly Surface[]): Map<string, Shell> {
  const bounds = new Map<string, Polygon[]>();
  for (const { polygon, sides } of surfaces) {
    sides.forEach(({ space }, side) => {
      const seen = polygon && (side === 0 ? polygon : { ...polygon, normal: plus(ZERO, polygon.normal, -1) });
      if (seen && !bounds.get(space)?.push(seen)) bounds.set(space, [seen]);
    });
  }
  return new Map(
    [...bounds].map(([space, polygons]) => {
      const centre = mean(polygons.map((polygon) => polygon.centre));
      const volume = polygons.reduce((sum, polygon) => sum + dot(plus(polygon.centre, centre, -1), polygon.normal), 0) / 3;
      return [space, { centre, facesInward: volume < -SLIVER }];
    }),
  );
}

/** Whether a slab is its first space's floor or ceiling. Exporters give either type to both. */
function slabKind({ sides: [first, second], tilt, polygon }: Surface, stated: ElementKind, shell?: Shell): ElementKind {
  if (first?.type !== second?.type && first?.type !== undefined) return first.type === "ceiling" ? "ceiling" : "floor";
  if (second && tilt !== undefined) return tilt < 90 ? "ceiling" : "floor";
  const rise = polygon && shell ? polygon.centre[2] - shell.centre[2] : 0;
  if (Math.abs(rise) < SLIVER) return stated;
  return rise > 0 ? "ceiling" : "floor";
}

interface Context {
  rotation: number;
  shells: Map<string, Shell>;
  heated: ReadonlySet<string>;
  findings: Findings;
}

function bearingOf(surface: Surface, kind: ElementKind | undefined, context: Context): Pick<Element, "orientation" | "tilt"> {
  const space = surface.sides[0]?.space ?? "";
  const isTurned = surface.azimuth === undefined && context.shells.get(space)?.facesInward === true;
  if (isTurned) context.findings.add("turned", space);
  const normal = surface.polygon && plus(ZERO, surface.polygon.normal, isTurned ? -1 : 1);
  const azimuth = surface.azimuth ?? (normal && azimuthOf(normal));
  const measured = surface.tilt ?? (normal && tiltOf(normal));
  const tilt = kind === "roof" && measured !== undefined ? Math.min(measured, 180 - measured) : measured;
  const isLevel = tilt === undefined ? kind !== "wall" : tilt < LEVEL || tilt > 180 - LEVEL;
  const orientation = azimuth === undefined || isLevel ? undefined : orientationOf(azimuth + context.rotation);
  const isSloped = tilt !== undefined && (kind === "roof" || (kind === "wall" && Math.abs(tilt - 90) > LEVEL));
  return { ...(orientation && { orientation }), ...(isSloped && { tilt: Math.round(tilt * 10) / 10 }) };
}

function netArea({ id, area, openings }: Surface, findings: Findings): number | undefined {
  if (area === undefined) return undefined;
  const net = openings.reduce((rest, opening) => rest - (opening.area ?? Infinity), area);
  if (net >= -OVERHANG * area) return net;
  findings.add("no-net-area", id);
  return undefined;
}

function elementsOf(surface: Surface, context: Context): Imported[] {
  const { findings, heated, shells } = context;
  const [space, other] = new Set(surface.sides.map((side) => side.space));
  const type = SURFACE_TYPES.get(surface.type);
  const isInner = type?.adjacent === undefined;
  if (isInner && surface.sides.length > 1 && other === undefined) {
    if (surface.type !== "air") findings.add("within-space", surface.id);
    return [];
  }
  // An outer surface with a space on both sides contradicts itself.
  const adjacent = isInner ? other : other === undefined ? type.adjacent : undefined;
  const isSlab = isInner && type !== undefined && type.kind !== "wall";
  const kind = isSlab ? slabKind(surface, type.kind, shells.get(space ?? "")) : type?.kind;
  const place = {
    ...(adjacent && { adjacent }),
    ...(space && { space }),
    ...(adjacent === "outside" && bearingOf(surface, kind, context)),
  };

  const imported = (face: Face, faceKind: ElementKind | undefined, area: number | undefined): Imported[] => {
    const { id, name, line } = face;
    if (face.type === "air" && !(heated.has(space ?? "") && heated.has(other ?? ""))) findings.add("open-to-air", id);
    if (face.type === "air" || (area ?? Infinity) < SLIVER) return [];
    if (face.area === undefined) findings.add("no-area", id);
    else if (!face.polygon) findings.add("by-rectangle", id);
    if (!faceKind) findings.add("no-kind", id);
    if (adjacent && !space) findings.add("no-space", id);
    const construction = face.construction ?? `unnamed-${face.type || "surface"}`;
    const size = area === undefined ? {} : { area: tidy(area) };
    return [
      { line, element: { id, ...(name && { name }), ...(faceKind && { kind: faceKind }), construction, ...size, ...place } },
    ];
  };
  return [
    ...imported(surface, kind, netArea(surface, findings)),
    ...surface.openings.flatMap((opening) => {
      const stated = OPENING_TYPES.get(opening.type);
      return imported(opening, stated === "window" && kind === "roof" ? "skylight" : stated, opening.area);
    }),
  ];
}

/** An element for each surface, less its openings, and one for each opening. `heated` holds the spaces not known to be unheated. */
export function importElements({ surfaces, rotation }: Scan, heated: ReadonlySet<string>, findings: Findings): Imported[] {
  const envelope = surfaces.filter(({ type }) => !NO_ENVELOPE.has(type));
  const context = { rotation, shells: shellsOf(envelope), heated, findings };
  return envelope.flatMap((surface) => elementsOf(surface, context));
}

/** Adds up elements that differ only in id, name and area. Each keeps the id of its first. */
export function joinAlike(all: readonly Imported[]): Imported[] {
  const joined = new Map<string, Imported>();
  for (const { element, line } of all) {
    const { id, name: _name, area, ...rest } = element;
    const key = area === undefined || rest.adjacent === undefined ? id : JSON.stringify(rest);
    const first = joined.get(key)?.element;
    if (first && area !== undefined) first.area = tidy((first.area ?? 0) + area);
    else joined.set(key, { element: { ...element }, line });
  }
  return [...joined.values()];
}
