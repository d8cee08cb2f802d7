import { withValue } from "../../shared/model/pointer.ts";
import { assessed, faultsOf } from "../support/projects.ts";

export const OPTIONS = "/standards/snip-2.04.05";

/** An outer wall of the room: 10 m² with R = 2, facing south, so it has no addition. */
export const wall = (more = {}) => ({
  id: "wall",
  kind: "wall",
  construction: "r2",
  area: 10,
  adjacent: "outside",
  space: "room",
  orientation: "S",
  ...more,
});

/** One office at 20 °C with −28 °C outside. Its wall loses 10 × 48 / 2 = 240 W. */
export function project({
  building,
  climate,
  room,
  spaces = [],
  elements = [wall()],
  constructions = [],
  bridges,
  options = {},
}: any = {}) {
  return JSON.parse(
    JSON.stringify({
      schemaVersion: 1,
      project: { name: "Test" },
      building: { use: "office", dimensions: "external", storeys: 1, height: 10, ...building },
      climate: { designTemperature: -28, ...climate },
      constructions: [{ id: "r2", resistance: 2 }, ...constructions],
      spaces: [{ id: "room", use: "office", temperature: 20, floorArea: 20, height: 3, ...room }, ...spaces],
      elements,
      bridges,
      standards: { "snip-2.04.05": options },
    }),
  );
}

export const run = (changes?) => assessed(project(changes));

export const faultsAt = (changes?) => faultsOf(project(changes)).map(({ pointer }) => pointer.replace(OPTIONS, "…"));

/** A failed check's remedy, and the check's status once the remedy is applied. */
export function remedied(changes, id, subject?) {
  const { remedy } = run(changes).check(id, subject);
  const { status } = assessed(withValue(project(changes), remedy.pointer, remedy.value)).check(id, subject);
  return [remedy.pointer.replace(OPTIONS, "…"), remedy.value, status];
}
