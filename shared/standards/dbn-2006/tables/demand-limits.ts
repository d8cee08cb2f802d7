import type { BuildingUse } from "../../../model/building.ts";
import type { ByZone } from "./zones.ts";

export interface LimitRow {
  /** The most storeys that the row covers. */
  storeys: number;
  /** Per m² of heated area where the table gives that, else per m³ of heated volume. */
  per: "area" | "volume";
  limits: ByZone;
}

const byArea = (storeys: number, ...limits: ByZone): LimitRow => ({ storeys, per: "area", limits });
const byVolume = (storeys: number, ...limits: ByZone): LimitRow => ({ storeys, per: "volume", limits });

const RESIDENTIAL = [
  byArea(5, 89, 77, 65, 53),
  byArea(7, 83, 72, 61, 50),
  byArea(9, 79, 69, 58, 48),
  byArea(11, 75, 65, 55, 45),
  byArea(Infinity, 73, 63, 54, 44),
];
const PUBLIC = [
  byVolume(1, 44, 38, 32, 26),
  byVolume(2, 40, 34, 29, 24),
  byVolume(3, 38, 33, 28, 23),
  byArea(5, 94, 81, 69, 56),
  byArea(7, 89, 77, 65, 53),
  byArea(9, 83, 72, 61, 50),
  byArea(11, 79, 69, 58, 48),
  byArea(Infinity, 77, 67, 57, 46),
];
const CARE = [
  byVolume(1, 35, 31, 26, 21),
  byVolume(2, 34, 30, 25, 21),
  byVolume(3, 33, 29, 24, 20),
  byVolume(5, 32, 28, 24, 19),
  byVolume(7, 31, 27, 23, 19),
  byVolume(9, 30, 26, 22, 18),
  byVolume(11, 29, 25, 21, 17),
];

/** Table 4: E_max, kWh over the season. For one-storey shops in zone IV the print has 92; 14 is taken. */
export const MULTI_STOREY_LIMITS: Record<Exclude<BuildingUse, "house" | "industrial">, LimitRow[]> = {
  apartments: RESIDENTIAL,
  hotel: RESIDENTIAL,
  office: PUBLIC,
  public: PUBLIC,
  service: PUBLIC,
  school: CARE,
  clinic: CARE,
  preschool: [byVolume(3, 43, 37, 31, 26)],
  shop: [byVolume(1, 24, 21, 18, 14), byVolume(2, 23, 20, 17, 14), byVolume(3, 22, 19, 16, 13), byVolume(7, 21, 18, 15, 12)],
};

/** Table 5: E_max, kWh/m², by the greatest heated area of the row and then by storeys. Exactly 60 m² takes the stricter row. */
export const LOW_RISE_LIMITS: { area: number; byStoreys: Record<number, ByZone> }[] = [
  { area: 60 - 1e-9, byStoreys: { 1: [146, 126, 107, 87] } },
  { area: 150, byStoreys: { 1: [130, 113, 95, 78], 2: [141, 122, 103, 84] } },
  { area: 250, byStoreys: { 1: [115, 99, 84, 69], 2: [125, 108, 92, 75], 3: [135, 117, 99, 81] } },
  { area: 400, byStoreys: { 1: [104, 90, 76, 62], 2: [109, 95, 80, 66], 3: [115, 99, 84, 69], 4: [120, 104, 88, 72] } },
  { area: 600, byStoreys: { 2: [94, 81, 69, 56], 3: [99, 86, 73, 59], 4: [104, 90, 76, 62] } },
  { area: 1000, byStoreys: { 2: [83, 72, 61, 50], 3: [89, 77, 65, 53], 4: [94, 81, 69, 56] } },
  { area: Infinity, byStoreys: { 2: [73, 63, 53, 44], 3: [78, 68, 57, 47], 4: [83, 72, 61, 50] } },
];
