import { assessed, example } from "../support/projects.ts";

/**
 * The example without its survey: 9 storeys, 15,120 m³, 20 °C inside, −30 °C outside, 203 days at −5.2 °C.
 * `change` gets the project, its options, and a finder of its items by id.
 */
export function flats(change = (_project, _options, _item) => {}) {
  const project = example("sp50-apartments");
  const options = project.standards["sp50-2012"];
  delete options.survey;
  const item = (list, id) => project[list].find((found) => found.id === id);
  change(project, options, item);
  return project;
}

/** The same shell as an office for 300 people. */
export const office = (change = (_project, _options, _item) => {}) =>
  flats((project, options, item) => {
    Object.assign(project.building, { use: "office", designArea: 3600, usableArea: 4800, occupants: 300 });
    for (const key of ["stairVolume", "stairBalconies", "flatMetering"]) delete options[key];
    Object.assign(options, { workingHours: 50, lightingPower: 36_000 });
    change(project, options, item);
  });

/** Sets the season to the mean temperature that gives these degree-days. */
export function setDegreeDays(project, degreeDays, days = 200) {
  Object.assign(project.climate.heatingSeason, { days, meanTemperature: 20 - degreeDays / days });
  project.climate.designTemperature = Math.min(project.climate.designTemperature, 19 - degreeDays / days);
}

/** Replaces a construction's layers by one declared resistance. */
export function declare(construction, resistance) {
  delete construction.layers;
  delete construction.uniformity;
  Object.assign(construction, { resistance, airResistance: 500 });
}

export const run = (project) => assessed(project, { standard: "sp50-2012", remedies: false });

/** (20 + 5.2) × 203 */
export const DEGREE_DAYS = 5115.6;
