import type { Room } from "../../model/model.ts";
import { isHeatedSurface, type Face } from "../../physics/room-load/faces.ts";
import { heightOf } from "../../physics/room-load/rooms.ts";
import { spanOf, temperatureRise } from "../../physics/room-load/stratification.ts";
import type { Context } from "./conditions.ts";
import { OPTIONS } from "./options.ts";
import { DESTRATIFIED_GRADIENT, GRADIENTS, HEATED_SURFACE_RISE, OCCUPIED_HEIGHTS } from "./tables.ts";

/** m. Table 3. */
export const HIGH_ROOM = 4;

function gradientOf({ sheet, settings }: Context, room: Room): number {
  const { emitter } = room.space;
  if (emitter === undefined) sheet.assume("assumed-emitter", { subject: room.id, pointer: `${room.pointer}/emitter` });
  return emitter?.startsWith("warm-air") && settings(room).destratified
    ? DESTRATIFIED_GRADIENT
    : GRADIENTS[emitter ?? "radiators"];
}

/** θ_s,int,k − θ_int = G·(h_k − h_oc) + Δθ_s in K for each face of a room; zero in a room under 4 m. (17) */
export function surfaceRise(context: Context, room: Room): (face: Face) => number {
  const { model, options, sheet, settings } = context;
  const height = heightOf(room, model, sheet) ?? 0;
  if (height < HIGH_ROOM) return () => 0;
  const activity = settings(room).activity ?? options.activity;
  const occupied = sheet.orDefault(
    activity && OCCUPIED_HEIGHTS[activity],
    OCCUPIED_HEIGHTS.seated,
    "h_oc",
    `${OPTIONS}/activity`,
  );
  const gradient = gradientOf(context, room);
  const inputs = { "G_θ,a": gradient, h: height, h_oc: occupied };
  sheet.figure("temperatureGradient", { subject: room.id, value: gradient, clause: "6.2 (17)", formula: "G_θ,a", inputs });
  return (face) => {
    const { bottom, top } = spanOf(face, height, sheet);
    return temperatureRise(gradient, (bottom + top) / 2, occupied) + (isHeatedSurface(face) ? HEATED_SURFACE_RISE : 0);
  };
}
