import type { Material } from "../../../physics/catalogue/materials.ts";

/** Table Т.1: the wind factor β_v by height in m. Its first row covers all heights up to 5 m. */
export const WIND_HEIGHTS = [0, 5, 10, 20, 40, 60, 80, 100, 150, 200, 250, 300, 350];
export const WIND_FACTORS = {
  open: [0.75, 0.75, 1, 1.25, 1.5, 1.7, 1.85, 2, 2.25, 2.45, 2.65, 2.75, 2.75],
  suburban: [0.5, 0.5, 0.65, 0.85, 1.1, 1.3, 1.45, 1.6, 1.9, 2.1, 2.3, 2.5, 2.75],
  urban: [0.4, 0.4, 0.4, 0.55, 0.8, 1, 1.15, 1.25, 1.55, 1.8, 2, 2.2, 2.35],
};

/** Stands for the table's "airtight". It is the most that a project may declare. */
const AIRTIGHT = 1_000_000;

/**
 * Table Т.2: air resistance in m²·h·Pa/kg, by rows of table Л.1, for a layer at least `from` m thick. The first match applies.
 * Where Л.1 does not tell two products apart (aerated concretes), the leakier is taken. Mortars are taken as plaster, and
 * only in walls. A thicker layer earns no more, and a thinner one is not covered.
 */
const AIR_RESISTANCES: { rows: number[]; from: number; value: number; wallsOnly?: true }[] = [
  { rows: [81, 82], from: 0.1, value: 19_620 },
  { rows: [41, 56, 57], from: 0.14, value: 21 },
  { rows: [88], from: 0.5, value: 6 },
  { rows: [75], from: 0.0013, value: 64 },
  { rows: [91, 94], from: 0.25, value: 18 },
  { rows: [91, 94, 76, 77, 78], from: 0.12, value: 2 },
  { rows: [92], from: 0.25, value: 9 },
  { rows: [92], from: 0.12, value: 1 },
  { rows: [79], from: 0.4, value: 13 },
  { rows: [97], from: 0.008, value: 196 },
  { rows: [69, 71], from: 0.02, value: 1.5 },
  { rows: [67], from: 0.01, value: 20 },
  { rows: [19, 20, 21, 22, 23], from: 0.05, value: 79 },
  { rows: [35], from: 0.12, value: AIRTIGHT },
  { rows: [100], from: 0.0015, value: AIRTIGHT },
  { rows: [73], from: 0.003, value: 2940 },
  { rows: [83], from: 0.015, value: 373, wallsOnly: true },
  { rows: [84, 85], from: 0.015, value: 142, wallsOnly: true },
];

/** Mineral wool counts as soft: the table gives a rigid board 2, but no density from which a board is rigid. */
const OPEN_FAMILIES = ["wool", "fill", "clay-fill"];

export function tabledAirResistance({ row, family }: Material, thickness: number, inWall: boolean): number | undefined {
  if (OPEN_FAMILIES.includes(family)) return 0;
  return AIR_RESISTANCES.find(({ rows, from, wallsOnly }) => rows.includes(row) && thickness >= from && (inWall || !wallsOnly))
    ?.value;
}
