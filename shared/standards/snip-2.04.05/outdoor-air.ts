/** Appendix 19: the least outdoor air. */
import { absent } from "../../assessment/known.ts";
import type { Trace } from "../../assessment/sheet.ts";
import type { Room } from "../../model/model.ts";
import type { SpaceUse } from "../../model/space.ts";
import { isLiving, volumeOf, type Context } from "./context.ts";
import { LIVING_ROOM_AIR } from "./heat-load.ts";
import { checkStated, roundUp } from "./limits.ts";
import { OPTIONS } from "./options/common.ts";
import type { Entry } from "./options/index.ts";

const CLAUSE = "19";
/** m³ a person, from which an aired workroom needs less. */
const ROOMY = 20;
/** 1/h, from which recirculation asks no more outdoor air. */
const BRISK = 10;
/** With recirculation any one of these will do: m³/h a person, and the least share of the supply. */
const RECIRCULATION = [
  { perPerson: 60, share: 0.2 },
  { perPerson: 90, share: 0.15 },
  { perPerson: 120, share: 0.1 },
];
const STAFF_ROOMS: (SpaceUse | undefined)[] = ["office", "meeting", "classroom", "auditorium", "restaurant"];

/** Where nobody stays, and appendix 19 has no people to count. */
const UNOCCUPIED: (SpaceUse | undefined)[] = [
  "bathroom",
  "wc",
  "hall",
  "storage",
  "stairs",
  "garage",
  "cold-attic",
  "warm-attic",
  "basement",
  "raised-basement",
  "crawl-space",
];

/** Whether appendix 19 sets a flow for a room even though no list names it. */
export function needsOutdoorAir({ isDwelling }: Context, room: Room): boolean {
  const { use } = room.space;
  return isDwelling ? use === undefined || isLiving(room) : !UNOCCUPIED.includes(use);
}

/** A flow in m³/h while the system runs, and where it is stated. */
interface Provided {
  flow: number | undefined;
  pointer: string;
}

export interface Ventilated {
  room: Room;
  entry: Entry<"ventilation"> | undefined;
  supply: Provided;
  outdoor: Provided;
  /** The share of each hour for which the system runs. */
  duty: number;
}

/** A flow with its trace, or the pointers to what it lacks. */
type Least = Pick<Trace, "value" | "formula" | "inputs"> | string[];

const forPeople = (people: number, each: number): Least => ({
  value: people * each,
  formula: "N·m",
  inputs: { N: people, m: each },
});

function inWorkroom(context: Context, { room, supply, outdoor, duty }: Ventilated, people: number, isAired: boolean): Least {
  const volume = volumeOf(context, room);
  if (volume === undefined) return [`${room.pointer}/volume`];
  if (isAired) return forPeople(people, volume < ROOMY * people ? 30 : 20);
  const total = (supply.flow ?? 0) * duty;
  if (supply.flow === outdoor.flow || total >= BRISK * volume)
    return { value: Math.max(60 * people, volume), formula: "max(N·m, V·n)", inputs: { N: people, m: 60, V: volume, n: 1 } };
  return RECIRCULATION.map(({ perPerson, share }) => ({
    value: Math.max(people * perPerson, share * total),
    formula: "max(N·m, s·L)",
    inputs: { N: people, m: perPerson, s: share, L: total },
  })).reduce((least, next) => (next.value < least.value ? next : least));
}

function leastFor(context: Context, ventilated: Ventilated): Least {
  const { room, entry } = ventilated;
  const { use, floorArea } = room.space;
  if (isLiving(room))
    return floorArea === undefined
      ? [`${room.pointer}/floorArea`]
      : { value: LIVING_ROOM_AIR * floorArea, formula: "3·A", inputs: { A: floorArea } };
  if (!entry) return [`${OPTIONS}/ventilation`];
  const { people, naturalAiring, shortStay, perPerson, pointer } = entry;
  if (people === undefined || naturalAiring === undefined)
    return absent({ [`${pointer}/people`]: people, [`${pointer}/naturalAiring`]: naturalAiring });
  if (use === "workshop" || (context.model.building.use === "industrial" && !STAFF_ROOMS.includes(use)))
    return inWorkroom(context, ventilated, people, naturalAiring);
  if (!naturalAiring) return forPeople(people, shortStay ? 20 : 60);
  // The appendix leaves aired public rooms to their own codes, whose figure is the entry's.
  return perPerson === undefined ? [`${pointer}/perPerson`] : forPeople(people, perPerson);
}

export function checkOutdoorAir(context: Context, ventilated: Ventilated): void {
  const { sheet } = context;
  const { room, entry, outdoor, duty } = ventilated;
  const about = { subject: room.id, clause: CLAUSE };
  if (context.isDwelling && room.space.use !== undefined && !isLiving(room) && entry?.people === undefined)
    return sheet.notApplicable("outdoor-air", { ...about, reason: sheet.note("living-rooms-only") });
  const least = leastFor(context, ventilated);
  if (Array.isArray(least))
    return sheet.notChecked("outdoor-air", { ...about, missing: [...least, ...absent({ [outdoor.pointer]: outdoor.flow })] });
  const limit = sheet.figure("leastOutdoorAir", { ...about, ...least });
  const actual = outdoor.flow === undefined ? undefined : outdoor.flow * duty;
  checkStated(context, "outdoor-air", {
    ...about,
    actual,
    relation: ">=",
    limit,
    pointer: outdoor.pointer,
    enough: roundUp(limit / duty),
  });
}
