import type { Category, Emitter, System } from "../labels/heating.ts";

/** One way of heating that appendix 11 permits. */
export interface Permit {
  system: System;
  /** Undefined: any but the high-temperature radiants. */
  emitters?: readonly Emitter[];
  /** °C of the water or steam, or of an electric or gas heater's surface. Undefined: the appendix sets none. */
  limit?: number;
  /** The main clauses to which the appendix refers, and which may set a limit, or a lower one. */
  refersTo?: string;
  notInStores?: true;
  explosionProof?: true;
}

const PLAIN_RADIATORS: Emitter[] = ["cast-iron-radiator", "steel-panel-radiator"];
const RADIATORS: Emitter[] = [...PLAIN_RADIATORS, "other-radiator"];
export const ROOM_EMITTERS: Emitter[] = [...RADIATORS, "cased-convector", "bare-convector"];
export const RADIANTS: Emitter[] = ["dark-radiant", "bright-radiant"];

export const BUILT_IN_CLAUSE = "3.16";

const AIR: Permit = { system: "air", refersTo: "4.10" };
const EMBEDDED: Permit = { system: "water", emitters: ["embedded"], refersTo: BUILT_IN_CLAUSE };
const water = (limit: number, emitters?: Emitter[]): Permit => ({ system: "water", limit, emitters });
const electric = (limit: number): Permit => ({ system: "electric", limit });
const waterOrSteam = (limit: number, steam: number, emitters?: Emitter[]): Permit[] => [
  water(limit, emitters),
  { system: "steam", limit: steam, emitters },
];
const electricOrGas = (rule: Omit<Permit, "system">): Permit[] => [
  { system: "electric", ...rule },
  { system: "gas", ...rule },
];
const sealedElectric = (limit: number): Permit => ({ ...electric(limit), notInStores: true, explosionProof: true });

const inHazard = (limit: number, steam: number): Permit[] =>
  waterOrSteam(limit, steam).map((permit) => ({ ...permit, refersTo: "3.9, 3.19" }));
const anyHeaters = (emitters?: Emitter[]): Permit[] => electricOrGas({ emitters, refersTo: "2.7, 3.18" });

const DARK_RADIANTS = anyHeaters(["dark-radiant"]);
const HALLS = [water(150, [...ROOM_EMITTERS, "panel", "smooth-pipes"]), EMBEDDED, AIR, ...electricOrGas({ limit: 150 })];

/** Appendix 11. Row 1's water limit is that of two pipes; row 11з has no rules here. */
export const PERMITS: Record<Category, { row: string; permits: readonly Permit[] }> = {
  general: { row: "1", permits: [water(95, [...ROOM_EMITTERS, "panel"]), EMBEDDED, AIR, ...electricOrGas({ limit: 95 })] },
  preschool: { row: "2", permits: [water(95, [...ROOM_EMITTERS, "panel"]), EMBEDDED, electric(95)] },
  hospital: { row: "3", permits: [water(85, [...RADIATORS, "panel"]), EMBEDDED] },
  psychiatric: { row: "4", permits: [water(95, [...RADIATORS, "panel"]), EMBEDDED, electric(95)] },
  sports: { row: "5", permits: HALLS },
  baths: { row: "6", permits: [water(95, [...ROOM_EMITTERS, "smooth-pipes"]), EMBEDDED, AIR] },
  laundry: { row: "6", permits: [water(150, [...ROOM_EMITTERS, "smooth-pipes"]), EMBEDDED, AIR] },
  shop: { row: "7", permits: HALLS },
  "open-shop": { row: "7", permits: [...HALLS, ...DARK_RADIANTS] },
  station: { row: "9", permits: [water(150, ROOM_EMITTERS), EMBEDDED, AIR, electric(150)] },
  auditorium: { row: "10", permits: [water(115, ROOM_EMITTERS), AIR, electric(115)] },
  explosive: { row: "11а", permits: [AIR, ...inHazard(150, 130), sealedElectric(130)] },
  flammable: { row: "11а", permits: [AIR, ...inHazard(150, 130), ...electricOrGas({ limit: 130, notInStores: true })] },
  "explosive-dust": { row: "11б", permits: [AIR, ...inHazard(110, 110), sealedElectric(110)] },
  "flammable-dust": {
    row: "11б",
    permits: [AIR, ...inHazard(130, 130), ...electricOrGas({ limit: 110, notInStores: true })],
  },
  industrial: {
    row: "11в",
    permits: [AIR, ...waterOrSteam(150, 130, [...ROOM_EMITTERS, "finned-pipes"]), EMBEDDED, ...anyHeaters(), ...DARK_RADIANTS],
  },
  "industrial-clean": { row: "11г", permits: [AIR, water(150, [...PLAIN_RADIATORS, "panel", "smooth-pipes"]), EMBEDDED] },
  "industrial-inert-dust": {
    row: "11д",
    permits: [AIR, ...waterOrSteam(150, 130, RADIATORS), EMBEDDED, ...electricOrGas({ limit: 150 })],
  },
  "industrial-combustible-dust": {
    row: "11е",
    permits: [AIR, ...waterOrSteam(130, 110, [...RADIATORS, "smooth-pipes"]), EMBEDDED],
  },
  "industrial-wet": {
    row: "11ж",
    permits: [AIR, ...waterOrSteam(150, 130, [...ROOM_EMITTERS, "finned-pipes"]), { system: "gas", limit: 150 }],
  },
  toxic: { row: "11з", permits: [] },
  stairs: { row: "12", permits: [...waterOrSteam(150, 130, [...ROOM_EMITTERS, "air-heater"]), AIR] },
  substation: { row: "13", permits: waterOrSteam(150, 130, [...RADIATORS, "smooth-pipes"]) },
  workplace: { row: "14", permits: [...anyHeaters(), ...anyHeaters(RADIANTS)] },
};

/** °C: row 1 with one pipe, and note 1. */
export const ONE_PIPE_LIMIT = 105;
export const CONCEALED_LIMIT = 130;

/** Note 3: the fire-resistance degrees that rule out gas heaters. */
export const NO_GAS: readonly string[] = ["III", "IIIa", "IIIb", "IVa", "V"];
