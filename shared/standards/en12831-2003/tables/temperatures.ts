import type { BuildingUse } from "../../../model/building.ts";
import type { SpaceUse } from "../../../model/space.ts";

/** °C of table D.2, and the lower end of table A.2's range for each comfort category. */
interface Temperatures {
  standard: number;
  A: number;
  B: number;
  C: number;
}

const SEATED: Temperatures = { standard: 20, A: 21, B: 20, C: 19 };
const WALKING: Temperatures = { standard: 16, A: 17.5, B: 16, C: 15 };

export const TEMPERATURES_BY_ROOM: Partial<Record<SpaceUse, Temperatures>> = {
  living: SEATED,
  bedroom: SEATED,
  kitchen: SEATED,
  office: SEATED,
  meeting: SEATED,
  auditorium: SEATED,
  restaurant: SEATED,
  classroom: SEATED,
  nursery: SEATED,
  shop: WALKING,
  museum: WALKING,
  bathroom: { standard: 24, A: 24.5, B: 23.5, C: 23 },
  church: { standard: 15, A: 16.5, B: 15, C: 14 },
};

/** For a room whose own use the tables lack. */
export const TEMPERATURES_BY_BUILDING: Partial<Record<BuildingUse, Temperatures>> = {
  house: SEATED,
  apartments: SEATED,
  hotel: SEATED,
  office: SEATED,
  school: SEATED,
  preschool: SEATED,
  shop: WALKING,
};
