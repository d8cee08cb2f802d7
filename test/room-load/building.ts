import { assessed } from "../support/projects.ts";

const OPTIONS = {
  "en12831-2003": { n50: 3, shielding: "moderate" },
  "sia384-2020": { inertia: "heavy", ventilation: "natural" },
};

export const STANDARDS = Object.keys(OPTIONS);

/** A room of 20 m² and 50 m³ at 20 °C. */
export const room = (id, more = {}) => ({ id, temperature: 20, floorArea: 20, volume: 50, height: 2.5, ...more });

export const unheated = (id, more = {}) => ({ id, heated: false, ...more });

/** 10 m² at U = 1, unless stated. `u`, or `make` with a construction's fields, becomes a construction of its own. */
export const element = (id, space, adjacent, more = {}) => ({ id, kind: "wall", area: 10, space, adjacent, ...more });

/** A house at sea level, −10 °C outdoors and 8 °C on average, whose floor has B′ = 8 m. */
export function building(standard, { spaces = [room("a")], elements = [], options = {}, ...more }: any = {}) {
  const project = {
    schemaVersion: 1,
    project: { name: "Test", work: "new", ...more.project },
    building: { use: "house", dimensions: "external", groundFloor: { area: 160, exposedPerimeter: 40 }, ...more.building },
    climate: { designTemperature: -10, annualMeanTemperature: 8, altitude: 0, ...more.climate },
    constructions: elements.map(({ id, u = 1, make }) => ({ id, ...(make ?? { uValue: u }) })),
    spaces,
    elements: elements.map(({ u: _u, make: _make, ...rest }) => ({ ...rest, construction: rest.id })),
    bridges: more.bridges ?? [],
    standards: { [standard]: { ...OPTIONS[standard], ...options } },
  };
  return JSON.parse(JSON.stringify(project));
}

/** The assessment of a `building`, with the lines of its room sheets at hand. */
export function loads(standard, description?) {
  const result = assessed(building(standard, description));
  const rooms = (result.details as any).rooms;
  const line = (id, space = "a") => rooms.find((found) => found.id === space).elements.find((found) => found.id === id);
  return { ...result, rooms, line };
}
