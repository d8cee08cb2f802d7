import type { JunctionType } from "../../model/bridge.ts";

/** Table И.3 of DBN V.2.6-31:2006: linear coefficients, W/(m·K), by internal dimensions. */
export const JUNCTION_COEFFICIENTS: Record<JunctionType, number> = {
  "panel-balcony": 0.44,
  "panel-plinth": 0.16,
  "panel-corner": 0.23,
  "panel-floor": 0.34,
  "panel-parapet": 0.39,
  "panel-partition": 0.32,
  "panel-window": 0.29,
  "brick-floor": 0.44,
  "brick-corner": 0.31,
  "brick-partition": 0.49,
  "brick-balcony": 0.58,
  "brick-window-head": 1.19,
  "brick-window-sill": 0.55,
  "brick-roof": 0.48,
  "inner-panels": 0.69,
  "inner-brick": 0.42,
};
