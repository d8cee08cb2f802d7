import type { HeatingControl } from "../model/building.ts";

/** ζ: the share of the gains that a heating system's controls turn into savings. DBN V.2.6-31 and SP 50 agree on it. */
export const CONTROL_FACTORS: Record<HeatingControl, number> = {
  "no-thermostats": 0.5,
  "no-thermostats-central": 0.7,
  "one-pipe-thermostats": 0.85,
  "one-pipe-thermostats-central": 0.9,
  "two-pipe-thermostats": 0.9,
  "two-pipe-thermostats-central": 0.95,
  "thermostats-per-facade": 1,
};
