import type { Part } from "../model/model.ts";
import type { Material } from "./catalogue/materials.ts";
import type { ResolvedLayer } from "./layers.ts";

/** Stands for the table's "airtight". It is the most that a project may declare. */
const AIRTIGHT = 1_000_000;

/**
 * Table Т.2 of DBN V.2.6-31:2006: air resistance in m²·h·Pa/kg, by rows of table Л.1, for a layer at least `from` m thick. The first match applies.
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

function tabledAirResistance({ row, family }: Material, thickness: number, inWall: boolean): number | undefined {
  if (OPEN_FAMILIES.includes(family)) return 0;
  return AIR_RESISTANCES.find(({ rows, from, wallsOnly }) => rows.includes(row) && thickness >= from && (inWall || !wallsOnly))
    ?.value;
}

/** The terms of R_g = ΣR_gi, m²·h·Pa/kg, or the construction's declared total; and the pointers of the layers whose share is unknown. */
export function layerAirResistances(
  part: Part,
  layers: readonly ResolvedLayer[],
): { inputs: Record<string, number>; unknown: string[] } {
  const stated = part.construction.airResistance;
  if (stated !== undefined) return { inputs: { Rg: stated }, unknown: [] };
  const inputs: Record<string, number> = {};
  const unknown = layers.length > 0 ? [] : [`${part.constructionPointer}/airResistance`];
  layers.forEach(({ layer, material, pointer }, index) => {
    const value =
      layer.airResistance ?? (layer.gap ? 0 : material && tabledAirResistance(material, layer.thickness, part.kind === "wall"));
    if (value === undefined) unknown.push(`${pointer}/airResistance`);
    else inputs[`Rg${index + 1}`] = value;
  });
  return { inputs, unknown };
}
