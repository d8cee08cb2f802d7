import type { Sheet } from "../../assessment/sheet.ts";
import type { BuildingUse } from "../../model/building.ts";
import type { Model, Room } from "../../model/model.ts";
import { SERVICE_ROOMS } from "../../model/space.ts";
import { dewPoint, regimeOf, vapourPressure, type Regime } from "../../physics/moist-air.ts";
import type { DbnLabels } from "./labels/index.ts";
import type { Options } from "./options.ts";
import { inZone, OUTDOOR_TEMPERATURE } from "./tables/zones.ts";

/** A room's design air. */
export interface Indoor {
  /** °C */
  temperature: number;
  /** % */
  humidity: number;
  regime: Regime;
  /** °C */
  dewPoint: number;
}

/** What every clause reads. */
export interface Context {
  model: Model;
  options: Options;
  sheet: Sheet<DbnLabels>;
  use: BuildingUse;
  storeys: number;
  isDwelling: boolean;
  isIndustrial: boolean;
  /** t_з of annex Ж, °C. */
  outdoor: number;
  /** Of the building as a whole. */
  indoor: Indoor;
}

/** Table Г.2. Where it gives a range of humidity, `least` is its lower end and the upper end is the default. */
const DWELLING = { temperature: 20, humidity: 55, least: 55 };
const PUBLIC = { temperature: 20, humidity: 60, least: 50 };
const CARE = { temperature: 21, humidity: 50, least: 50 };
const DESIGN_AIR: Record<BuildingUse, typeof DWELLING | undefined> = {
  house: DWELLING,
  apartments: DWELLING,
  hotel: PUBLIC,
  office: PUBLIC,
  public: PUBLIC,
  shop: PUBLIC,
  service: PUBLIC,
  school: CARE,
  clinic: CARE,
  preschool: { ...CARE, temperature: 22 },
  industrial: undefined,
};

export function isDamp({ regime }: Indoor): boolean {
  return regime === "damp" || regime === "wet";
}

export function airOf(temperature: number, humidity: number): Indoor {
  return {
    temperature,
    humidity,
    regime: regimeOf(temperature, humidity),
    dewPoint: dewPoint(vapourPressure(temperature, humidity)),
  };
}

/** The building's own value may be more demanding than table Г.2, never less. */
function designValue(
  sheet: Context["sheet"],
  given: number | undefined,
  tabled: number | undefined,
  least: number,
  symbol: string,
  pointer: string,
): number {
  if (tabled === undefined) {
    if (given === undefined)
      sheet.fault(pointer, "is required by dbn-2006 for an industrial building, as table Г.2 has no row for one");
    return given ?? 20;
  }
  if (given !== undefined && given < least) sheet.warn("below-design-value", { pointer, values: { name: symbol, given, least } });
  return Math.max(least, sheet.orDefault(given, tabled, symbol, pointer));
}

export function createContext(model: Model, options: Options, sheet: Context["sheet"]): Context {
  const { use = "apartments", storeys = 1, indoorTemperature, indoorHumidity } = model.building;
  const tabled = DESIGN_AIR[use];
  const indoor = airOf(
    designValue(sheet, indoorTemperature, tabled?.temperature, tabled?.temperature ?? 0, "tв", "/building/indoorTemperature"),
    designValue(sheet, indoorHumidity, tabled?.humidity, tabled?.least ?? 0, "φв", "/building/indoorHumidity"),
  );
  const outdoor = inZone(OUTDOOR_TEMPERATURE, options.zone);
  const stated = model.climate.designTemperature;
  if (stated !== undefined && stated !== outdoor)
    sheet.assume("zone-temperature", { pointer: "/climate/designTemperature", values: { stated, outdoor } });

  sheet.figure("indoorTemperature", {
    value: indoor.temperature,
    clause: "Г.2",
    formula: "tв",
    inputs: { tв: indoor.temperature },
  });
  sheet.figure("indoorHumidity", { value: indoor.humidity, clause: "Г.2", formula: "φв", inputs: { φв: indoor.humidity } });
  sheet.figure("outdoorTemperature", { value: outdoor, clause: "Ж", formula: `tз(${options.zone})`, inputs: { tз: outdoor } });
  sheet.figure("dewPoint", {
    value: indoor.dewPoint,
    clause: "2.7",
    formula: "E(tр) = 0.01·φв·E(tв)",
    inputs: { tв: indoor.temperature, φв: indoor.humidity },
  });
  return {
    model,
    options,
    sheet,
    use,
    storeys,
    isDwelling: use === "house" || use === "apartments",
    isIndustrial: use === "industrial",
    outdoor,
    indoor,
  };
}

/** A heated room's air: its own where it states any, else the building's. An occupied room is held to table Г.2, whose note lets other codes set the rest. */
export function indoorOf({ indoor, sheet, use: buildingUse }: Context, room: Room | undefined): Indoor {
  if (!room) return indoor;
  const { use, neighbour, temperature = indoor.temperature, humidity = indoor.humidity } = room.space;
  if (room.space.temperature === undefined || room.space.humidity === undefined) sheet.assume("room-air");
  if (temperature === indoor.temperature && humidity === indoor.humidity) return indoor;
  const tabled = DESIGN_AIR[buildingUse];
  if (!tabled || neighbour || (temperature >= tabled.temperature && humidity >= tabled.least))
    return airOf(temperature, humidity);
  if (use === undefined || SERVICE_ROOMS.includes(use)) {
    sheet.warn("mild-room", { subject: room.id });
    return airOf(temperature, humidity);
  }
  return airOf(
    designValue(sheet, temperature, tabled.temperature, tabled.temperature, "tв", `${room.pointer}/temperature`),
    designValue(sheet, humidity, tabled.humidity, tabled.least, "φв", `${room.pointer}/humidity`),
  );
}
