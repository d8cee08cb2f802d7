/** Appendices 15 and 16: where stoves may stand, and how far from what burns. */
import { absent } from "../../assessment/known.ts";
import { placed, type Context } from "./context.ts";
import type { Installation } from "./installation.ts";
import { checkStated } from "./limits.ts";
import { OPTIONS } from "./options/common.ts";
import type { Options, Placed } from "./options/index.ts";

const POINTER = `${OPTIONS}/stoveHeating`;
type StoveHeating = NonNullable<Options["stoveHeating"]>;
type BuildingType = NonNullable<StoveHeating["buildingType"]>;
type Stove = Placed<NonNullable<StoveHeating["stoves"]>[number]>;

/** Appendix 15. `ratedWalls` marks the buildings of note 2 to appendix 16; schools count as children's institutions. */
const BUILDINGS: Record<
  Exclude<BuildingType, "other">,
  { storeys: number; places?: number; roomArea?: number; ratedWalls?: true }
> = {
  "dwelling-or-office": { storeys: 2 },
  hostel: { storeys: 1, places: 25, ratedWalls: true },
  baths: { storeys: 1, places: 25 },
  service: { storeys: 1 },
  workshop: { storeys: 1, roomArea: 500 },
  club: { storeys: 1, places: 100 },
  school: { storeys: 1, places: 80, ratedWalls: true },
  preschool: { storeys: 1, places: 50, ratedWalls: true },
  catering: { storeys: 1, places: 50, ratedWalls: true },
  transport: { storeys: 1, places: 50 },
};

/** Appendix 16, mm. */
const FIRESTOPS = { unprotected: 500, protected: 380 };
const CLEARANCES = [
  { wallThickness: 120, open: { unprotected: 260, protected: 200 }, closed: { unprotected: 320, protected: 260 } },
  { wallThickness: 65, open: { unprotected: 320, protected: 260 }, closed: { unprotected: 500, protected: 380 } },
];
const PROTECTION_MARGIN = 150;
/** h */
const FIRE_RATING = 1;

function checkBuilding(context: Context, type: BuildingType | undefined, heated: readonly Installation[]): void {
  const { model, options, sheet } = context;
  const clause = "15";
  if (type === undefined) return sheet.notChecked("stove-building", { clause, missing: [`${POINTER}/buildingType`] });
  if (type === "other") return sheet.decide("stove-building", false, { clause, reason: sheet.note("no-stoves") });
  sheet.decide("stove-building", true, { clause });
  // These are facts of the building, so a smaller number is no remedy.
  const atMost = (
    id: "stove-storeys" | "stove-places" | "stove-area",
    limit: number,
    actual: number | undefined,
    pointer: string,
    subject?: string,
  ): void => {
    if (actual === undefined) sheet.notChecked(id, { subject, clause, missing: [pointer] });
    else sheet.compare(id, { subject, clause, actual, relation: "<=", limit });
  };
  const { storeys, places, roomArea } = BUILDINGS[type];
  atMost("stove-storeys", storeys, model.building.storeys, "/building/storeys");
  if (places) atMost("stove-places", places, options.stoveHeating?.places, `${POINTER}/places`);
  if (!roomArea) return;
  const rooms = heated.length > 0 ? heated.map(({ room }) => room) : context.rooms;
  if (rooms.length === 0) atMost("stove-area", roomArea, model.building.heatedArea, "/building/heatedArea");
  for (const { id, space, pointer } of rooms) atMost("stove-area", roomArea, space.floorArea, `${pointer}/floorArea`, id);
}

/** Clause 1. */
function checkFirestop(context: Context, { id: subject, structure, firestop, pointer }: Stove): void {
  const { sheet } = context;
  const about = { subject, clause: "16.1" };
  if (structure === undefined)
    sheet.notChecked("stove-firestop", {
      ...about,
      missing: absent({ [`${pointer}/structure`]: structure, [`${pointer}/firestop`]: firestop }),
    });
  else if (structure === "fireproof") sheet.notApplicable("stove-firestop", { ...about, reason: sheet.note("nothing-burns") });
  else
    checkStated(context, "stove-firestop", {
      ...about,
      actual: firestop,
      relation: ">=",
      limit: FIRESTOPS[structure],
      pointer: `${pointer}/firestop`,
    });
}

/** Clause 2 and note 1. A stove wall between the table's two takes the thinner; so does a wall's rating under 1 h the unprotected column. */
function checkClearance(context: Context, stove: Stove): void {
  const { sheet } = context;
  const { id: subject, wallThickness, recess, wall, wallFireRating, clearance, pointer } = stove;
  const about = { subject, clause: "16.2" };
  if (wall === "fireproof" && wallFireRating === undefined)
    return sheet.notChecked("stove-clearance", { ...about, missing: [`${pointer}/wallFireRating`] });
  if (wall === "fireproof" && (wallFireRating ?? 0) >= FIRE_RATING)
    return sheet.notApplicable("stove-clearance", { ...about, reason: sheet.note("nothing-burns") });
  if (wallThickness === undefined || recess === undefined || wall === undefined) {
    const fields = Object.entries({ wallThickness, recess, wall, clearance }).map(([field, value]) => [
      `${pointer}/${field}`,
      value,
    ]);
    return sheet.notChecked("stove-clearance", { ...about, missing: absent(Object.fromEntries(fields)) });
  }
  const row = CLEARANCES.find((each) => wallThickness >= each.wallThickness);
  if (!row) return sheet.notChecked("stove-clearance", { ...about, reason: sheet.note("thin-stove") });
  const limit = row[recess][wall === "protected" ? wall : "unprotected"];
  checkStated(context, "stove-clearance", {
    ...about,
    actual: clearance,
    relation: ">=",
    limit,
    pointer: `${pointer}/clearance`,
  });
}

function checkStove(context: Context, stove: Stove, needsRatedWalls: boolean): void {
  checkFirestop(context, stove);
  checkClearance(context, stove);
  const atLeast = (
    id: "stove-wall-rating" | "stove-protection",
    field: "wallFireRating" | "protectionMargin",
    limit: number,
  ): void =>
    checkStated(context, id, {
      subject: stove.id,
      clause: "16.2",
      actual: stove[field],
      relation: ">=",
      limit,
      pointer: `${stove.pointer}/${field}`,
    });
  if (needsRatedWalls) atLeast("stove-wall-rating", "wallFireRating", FIRE_RATING);
  if (stove.wall === "protected" || stove.structure === "protected" || stove.protectionMargin !== undefined)
    atLeast("stove-protection", "protectionMargin", PROTECTION_MARGIN);
}

export function checkStoves(context: Context, installations: readonly Installation[]): void {
  const { model, options, sheet, isDwelling } = context;
  const heated = installations.filter(({ system }) => system === "stove");
  if (!options.stoveHeating && heated.length === 0) return;
  const type =
    options.stoveHeating?.buildingType ?? (isDwelling || model.building.use === "office" ? "dwelling-or-office" : undefined);
  checkBuilding(context, type, heated);
  const stoves = placed(options.stoveHeating?.stoves, "stoveHeating/stoves");
  if (stoves.length === 0) sheet.notChecked("stove-clearance", { clause: "16", missing: [`${POINTER}/stoves`] });
  const needsRatedWalls = type !== undefined && type !== "other" && BUILDINGS[type].ratedWalls === true;
  for (const stove of stoves) checkStove(context, stove, needsRatedWalls);
}
