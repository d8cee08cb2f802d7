import { isOverhead, isUpright, type Face } from "./faces.ts";
import type { LoadSheet } from "./labels.ts";

/** An element's lower and upper edge, in m above the room's floor. */
interface Span {
  bottom: number;
  top: number;
}

/**
 * Stated edges are measured in the space that the element names. The room on the other side of a wall is taken to share that
 * floor level, and for the room above or below the element is simply its floor or its ceiling.
 */
export function spanOf({ part: { element }, room, kind }: Face, roomHeight: number, sheet: LoadSheet): Span {
  const isOwn = element.space === room.id;
  const { bottom, top } = isOwn || isUpright(kind) ? element : { bottom: undefined, top: undefined };
  if (isOwn && (bottom === undefined || top === undefined)) sheet.assume("assumed-span");
  if (kind === "floor") return { bottom: bottom ?? top ?? 0, top: top ?? bottom ?? 0 };
  const upper = top ?? Math.max(roomHeight, bottom ?? 0);
  const span = { bottom: bottom ?? (isOverhead(kind) ? upper : 0), top: upper };
  return isOwn ? span : { bottom: Math.min(span.bottom, roomHeight), top: Math.min(span.top, roomHeight) };
}

/** Δθ = G·(h − h_ref), K: how much warmer the air is at `height` than at the occupants' `reference` height. G in K/m. */
export function temperatureRise(gradient: number, height: number, reference: number): number {
  return gradient * (height - reference);
}
