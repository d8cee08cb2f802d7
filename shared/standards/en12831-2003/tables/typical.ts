/** U-values of the UK annex in W/(m²·K), by table and name. Sizes in a name are in mm, and "pvc" stands for wood too. */
// prettier-ignore
const BY_TABLE: Record<string, Record<string, number>> = {
  "NA.2": {
    "solid-brick-220": 2, "solid-brick-220-rendered": 1.95,
    "solid-brick-335": 1.6, "solid-brick-335-rendered": 1.54,
    "solid-brick-450": 1.24, "solid-brick-450-rendered": 1.21,
    "solid-brick-600": 1.04, "solid-brick-600-rendered": 1.01,
    "solid-block-200": 3.11, "solid-block-200-rendered": 2.94,
    "solid-stone-230": 3.06, "solid-stone-342": 2.55,
    "solid-stone-455": 2.17, "solid-stone-610": 1.8,
  },
  "NA.2a": {
    "solid-brick-220-wool-100": 0.34, "solid-brick-220-wool-100-rendered": 0.33,
    "solid-brick-220-foam-100": 0.22, "solid-brick-220-foam-100-rendered": 0.2,
    "solid-brick-335-wool-100": 0.32, "solid-brick-335-wool-100-rendered": 0.31,
    "solid-brick-335-foam-100": 0.21, "solid-brick-335-foam-100-rendered": 0.21,
    "solid-brick-450-wool-100": 0.31, "solid-brick-450-wool-100-rendered": 0.3,
    "solid-brick-450-foam-100": 0.21, "solid-brick-450-foam-100-rendered": 0.21,
    "solid-brick-600-wool-100": 0.29, "solid-brick-600-wool-100-rendered": 0.29,
    "solid-brick-600-foam-100": 0.2, "solid-brick-600-foam-100-rendered": 0.2,
    "solid-block-200-wool-100": 0.36, "solid-block-200-wool-100-rendered": 0.35,
    "solid-block-200-foam-100": 0.23, "solid-block-200-foam-100-rendered": 0.22,
    "solid-stone-220-wool-100": 0.36, "solid-stone-220-foam-100": 0.23,
    "solid-stone-342-wool-100": 0.35, "solid-stone-342-foam-100": 0.22,
    "solid-stone-455-wool-100": 0.34, "solid-stone-455-foam-100": 0.22,
    "solid-stone-610-wool-100": 0.33, "solid-stone-610-foam-100": 0.21,
  },
  "NA.3": {
    "cavity-brick-105-air-50-brick-105": 1.5, "cavity-brick-105-foam-50-brick-105": 0.58,
    "cavity-brick-105-wool-50-brick-105": 0.56, "cavity-brick-105-air-50-brick-220": 1.18,
    "cavity-brick-105-foam-50-brick-220": 0.53, "cavity-brick-220-air-50-brick-220": 1.02,
    "cavity-brick-220-foam-50-brick-220": 0.49, "cavity-brick-105-air-50-heavy-block": 1.79,
    "cavity-brick-105-foam-50-heavy-block": 0.62, "cavity-brick-105-air-50-light-block": 0.98,
    "cavity-brick-105-foam-50-light-block": 0.48, "cavity-brick-105-wool-50-light-block": 0.47,
    "cavity-brick-105-air-25-foam-75-light-block": 0.35, "cavity-brick-105-air-25-wool-75-light-block": 0.34,
    "cavity-brick-105-foam-100-light-block": 0.3, "cavity-brick-105-wool-100-light-block": 0.29,
    "cavity-heavy-block-air-50-heavy-block": 2.01, "cavity-heavy-block-air-25-foam-25-heavy-block": 0.58,
    "cavity-light-block-air-50-light-block": 0.69, "cavity-light-block-air-25-foam-25-light-block": 0.38,
  },
  "NA.4": {
    "timber-tiles-wool-60": 0.47, "timber-tiles-foam-60": 0.32,
    "timber-tiles-wool-100": 0.34, "timber-tiles-foam-100": 0.22,
    "timber-tiles-wool-120": 0.29, "timber-tiles-foam-120": 0.18,
    "timber-tiles-wool-140": 0.25, "timber-tiles-foam-140": 0.16,
    "timber-boards-wool-60": 0.44, "timber-boards-foam-60": 0.31,
    "timber-boards-wool-80": 0.36, "timber-boards-foam-80": 0.24,
    "timber-boards-wool-100": 0.32, "timber-boards-foam-100": 0.21,
    "timber-boards-wool-120": 0.28, "timber-boards-foam-120": 0.18,
    "timber-boards-wool-140": 0.24, "timber-boards-foam-140": 0.15,
    "timber-brick-wool-60": 0.43, "timber-brick-foam-60": 0.3,
    "timber-brick-wool-80": 0.36, "timber-brick-foam-80": 0.24,
    "timber-brick-wool-100": 0.32, "timber-brick-foam-100": 0.21,
    "timber-brick-wool-120": 0.28, "timber-brick-foam-120": 0.18,
    "timber-brick-wool-140": 0.24, "timber-brick-foam-140": 0.15,
  },
  "NA.5": {
    "roof-flat-0": 1.69, "roof-flat-50": 0.53,
    "roof-flat-100": 0.32, "roof-flat-200": 0.17,
    "roof-flat-300": 0.12, "roof-pitched-0": 3.13,
    "roof-pitched-50": 0.62, "roof-pitched-100": 0.35,
    "roof-pitched-200": 0.18, "roof-pitched-300": 0.12,
    "roof-warm-0": 2.51, "roof-warm-50": 0.6,
    "roof-warm-100": 0.34, "roof-warm-200": 0.18,
    "roof-warm-300": 0.12,
  },
  "NA.6": {
    "window-single-metal": 5.7, "window-single-pvc": 4.8,
    "window-double-metal": 3.4, "window-double-pvc": 2.8,
    "window-double-low-e-metal": 2.6, "window-double-low-e-pvc": 2.1,
    "window-double-low-e-argon-metal": 2.4, "window-double-low-e-argon-pvc": 1.9,
    "window-triple-metal": 2.6, "window-triple-pvc": 2.1,
    "window-triple-low-e-metal": 2, "window-triple-low-e-pvc": 1.6,
    "window-triple-low-e-argon-metal": 1.9, "window-triple-low-e-argon-pvc": 1.5,
    "door-solid-wood": 3,
  },
  "NA.7": {
    "ground-joists-one-side-bare": 0.61, "ground-joists-one-side-covered": 0.59,
    "ground-joists-several-sides-bare": 0.82, "ground-joists-several-sides-covered": 0.68,
    "ground-solid": 0.36,
  },
  "NA.8": {
    "partition-brick-105": 1.9, "partition-brick-220": 1.5,
    "partition-breeze-50": 2.3, "partition-breeze-75": 2,
    "partition-stud-plasterboard": 1.7, "partition-stud-insulated": 0.34,
    "partition-stud-plastered": 1.9,
  },
};

/** Table NA.9: with heat flowing upward, and downward. */
const INTERMEDIATE_FLOORS: Record<string, readonly [number, number]> = {
  "floor-timber": [1.62, 1.36],
  "floor-concrete-boards": [1.49, 1.26],
  "floor-concrete-screed": [2.62, 2.13],
};

export interface Typical {
  table: string;
  uValue: number;
  /** Where it differs with heat flowing downward. */
  downward?: number;
}

export const TYPICAL_CONSTRUCTIONS = new Map<string, Typical>([
  ...Object.entries(BY_TABLE).flatMap(([table, rows]) =>
    Object.entries(rows).map(([name, uValue]): [string, Typical] => [name, { table, uValue }]),
  ),
  ...Object.entries(INTERMEDIATE_FLOORS).map(([name, [uValue, downward]]): [string, Typical] => [
    name,
    { table: "NA.9", uValue, downward },
  ]),
]);

/** Table NA.8 prints these two against each other's descriptions, or so it seems. */
export const SWAPPED_PARTITIONS = ["partition-stud-plasterboard", "partition-stud-insulated"];

/** NA.5.7 */
export const GROUND_FLOOR_FACTORS = { detached: 1, small: 1.25, terraced: 0.5 };
