export const OPTIONS = "/standards/isso57-2017";

/** Adds an element with a construction of its own to a project. */
export function add(project, id, kind, area, uValue, adjacent = "outside", more = {}) {
  project.constructions.push({ id, uValue });
  project.elements.push({ id, kind, construction: id, area, adjacent, space: "hall", ...more });
  return project;
}

/**
 * A hall of 1000 m² and 5000 m³ at 20 °C, so 30 K above outdoors, with one wall. Its panels give Δθ₁ = 0.5·4 = 2 K and Δθ_v = −1 K,
 * so the wall's mean is 21 °C and the air's 20 °C: f_i = 1.
 */
export function hall(options = {}, space = {}, building = {}, work = "new") {
  const project = {
    schemaVersion: 1,
    project: { name: "Hall", work },
    building: { use: "industrial", dimensions: "internal", groundFloor: { area: 1000, exposedPerimeter: 200 }, ...building },
    constructions: [],
    spaces: [
      {
        id: "hall",
        use: "workshop",
        temperature: 20,
        floorArea: 1000,
        volume: 5000,
        height: 5,
        emitter: "radiant-panels",
        ...space,
      },
    ],
    elements: [],
    standards: { "isso57-2017": { bridgeAllowance: 0, infiltrationRate: 0.3, ...options } },
  };
  return add(project, "wall", "wall", 600, 0.25);
}

export function withSpace(project, space) {
  project.spaces.push(space);
  return project;
}

/** W through one element, as a room sees it. */
export const lossOf = (found, id, room = "hall") =>
  found.details.rooms.find((load) => load.id === room).elements.find((line) => line.id === id).loss;
