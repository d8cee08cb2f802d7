import { isOverhead, isUpright, type Face } from "../../physics/room-load/faces.ts";
import { sum } from "../../physics/table.ts";
import { facadeLeakage, industrialRate } from "./airtightness.ts";
import { leakageFlow, openingFlow } from "./annex-c.ts";
import { byHall, type Context, type Hall } from "./context.ts";
import { OPTIONS } from "./options/index.ts";
import type { System } from "./ventilation.ts";

/** Degrees. A roof that slopes less is flat. */
const PITCHED = 15;
const OPPOSITES = ["N S", "NE SW", "E W", "NW SE"];

/** z of table 3.6. Where a facade's orientation is not given, the greatest. */
function simultaneity(outer: readonly Face[], sheet: Context["sheet"]): number {
  const sides = [...new Set(outer.filter(({ kind }) => isUpright(kind)).map(({ part }) => part.element.orientation))];
  if (sides.includes(undefined)) sheet.assume("assumed-one-facade");
  if (sides.includes(undefined) || sides.length === 1) return 1;
  if (sides.length !== 2) return 0.7;
  return OPPOSITES.includes(sides.sort().join(" ")) ? 0.5 : 1;
}

/** Gives a room's q_i in m³/h (3.7.1): by its own rate, by annex C, by the building's rate, or by the tables, whichever is given first. */
export function createInfiltration(context: Context, system: System): (hall: Hall) => number {
  const { options, sheet, isIndustrial } = context;
  const leaks = byHall(context, options.leakage, "leakage");
  const openings = byHall(context, options.openings, "openings");
  const qv10 = options.infiltration?.qv10;
  if (qv10 !== undefined && (isIndustrial || options.infiltrationRate !== undefined))
    sheet.warn("option-unused", { pointer: `${OPTIONS}/infiltration/qv10` });
  if (options.infiltration?.opposingDoors && (!isIndustrial || options.infiltrationRate !== undefined))
    sheet.warn("option-unused", { pointer: `${OPTIONS}/infiltration/opposingDoors` });
  let tabled: number | undefined;

  function closedFlow(hall: Hall): number {
    const { room, own, volume: V } = hall;
    const byRate = (ni: number): number =>
      sheet.figure("infiltrationFlow", {
        subject: room.id,
        value: ni * V,
        clause: "3.7.1.1 (3.27)",
        formula: "ni·V",
        inputs: { ni, V },
      });
    const [leakage, repeated] = leaks.get(hall) ?? [];
    const surplus = own.infiltrationRate === undefined ? repeated : leakage;
    if (surplus) sheet.fault(surplus.pointer, `the infiltration of "${room.id}" is given twice`);
    if (own.infiltrationRate !== undefined) return byRate(own.infiltrationRate);
    if (leakage) return leakageFlow(context, hall, leakage);

    const outer = hall.faces.filter(({ toward }) => toward === "outside");
    if (outer.length === 0) {
      sheet.assume("inner-room", { subject: room.id });
      return byRate(0);
    }
    if (options.infiltrationRate !== undefined) return byRate(options.infiltrationRate);
    if (isIndustrial) return byRate((tabled ??= industrialRate(context)));

    tabled ??= facadeLeakage(context, system);
    if (outer.some(({ kind, part }) => isOverhead(kind) && part.element.tilt === undefined)) sheet.assume("assumed-flat-roof");
    const Au = sum(outer, ({ kind, part }) => (isOverhead(kind) && (part.element.tilt ?? 0) < PITCHED ? 0 : part.area));
    const z = simultaneity(outer, sheet);
    return sheet.figure("infiltrationFlow", {
      subject: room.id,
      value: 3600 * Au * tabled * z,
      clause: "3.7.1.2 (3.28)",
      formula: "3600·Au·qis·z",
      inputs: { Au, qis: tabled, z },
    });
  }

  return (hall) => {
    const large = openings.get(hall);
    return closedFlow(hall) + (large ? openingFlow(context, hall, large) : 0);
  };
}
