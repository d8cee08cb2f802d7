import type { ElementKind } from "../../model/element.ts";
import { isOpaque, oppositeKind, type Part, type Room } from "../../model/model.ts";

/** What lies beyond an element. A neighbour's unheated space is `unheated`. */
export type Toward = "outside" | "unheated" | "ground" | "heated" | "neighbour";

/** An element as one room sees it. An element between two spaces has two faces. */
export interface Face {
  part: Part;
  room: Room;
  kind: ElementKind;
  toward: Toward;
  /** The space on the other side, if there is one. */
  other: Room | undefined;
}

function towardSpace({ heated, space }: Room): Toward {
  if (!heated) return "unheated";
  return space.neighbour ? "neighbour" : "heated";
}

export function facesOf(room: Room): Face[] {
  return room.parts.flatMap((part): Face[] => {
    const isInside = part.inside === room;
    const [kind, beyond] = isInside ? [part.kind, part.beyond] : [oppositeKind(part.kind), part.inside];
    // `heatedRooms` refuses an element that names no space.
    if (beyond === undefined) return [];
    if (typeof beyond === "string") return [{ part, room, kind, toward: beyond, other: undefined }];
    return [{ part, room, kind, toward: towardSpace(beyond), other: beyond }];
  });
}

export function isOverhead(kind: ElementKind): boolean {
  return kind === "roof" || kind === "ceiling" || kind === "skylight";
}

export function isUpright(kind: ElementKind): boolean {
  return kind !== "floor" && !isOverhead(kind);
}

/** A window, door, gate or skylight that leads outdoors. */
export function isOuterOpening({ part, toward }: Face): boolean {
  return toward === "outside" && !isOpaque(part);
}

/** Has heating built into it on this side: as the element says, or else as the room's emitter implies. */
export function isHeatedSurface({ part: { element }, room, kind }: Face): boolean {
  if (element.space === room.id && element.heatedSurface !== undefined) return element.heatedSurface;
  const { emitter } = room.space;
  return kind === "floor" ? emitter === "underfloor" : emitter === "heated-ceiling" && (kind === "ceiling" || kind === "roof");
}
