import { t, type Text } from "../../text/text.ts";
import { MATERIAL_NAMES, type Family } from "./material-names.ts";
import { MATERIAL_VALUES } from "./material-values.ts";

/** Operating condition: А is dry, Б is normal or damp. */
export type Moisture = "A" | "B";

export interface Material {
  id: string;
  /** Its row in table Л.1 of DBN V.2.6-31:2006. */
  row: number;
  name: Text;
  family: Family;
  /** kg/m³ */
  density: number;
  /** J/(kg·K) */
  specificHeat: number;
  /** W/(m·K) */
  dryConductivity: number;
  /** % by mass */
  moisture: Record<Moisture, number>;
  /** W/(m·K) */
  conductivity: Record<Moisture, number>;
  /** s, W/(m²·K) */
  heatAbsorption: Record<Moisture, number>;
  /** mg/(m·h·Pa) */
  vapourPermeability: number | undefined;
  /** Of group 1 of the table, the insulating materials. */
  insulating: boolean;
  doubtful: boolean;
}

/** s = 0.27 √(λ ρ₀ (c₀ + 0.0419 w)), W/(m²·K), with c₀ in kJ/(kg·K) and w in % by mass. DBN (Л.8). */
export function heatAbsorptionOf(conductivity: number, density: number, specificHeat: number, moisture: number): number {
  return 0.27 * Math.sqrt(conductivity * density * (specificHeat / 1000 + 0.0419 * moisture));
}

/** Rows whose lines seem swapped or misprinted (7, 47, 79, 83, 85, 103), and lines whose s is over 10 % from (Л.8). */
const DOUBTFUL_ROWS = new Set([7, 23, 26, 27, 31, 47, 79, 83, 85, 103]);
const DOUBTFUL_IDS = new Set([
  "mineral-wool-medium-binder-80",
  "glass-wool-blown-mat-40",
  "cement-polystyrene-500",
  "cement-polystyrene-550",
]);
const LAST_INSULATING_ROW = 55;
const SAND_ROW = 50;

export const MATERIALS: ReadonlyMap<string, Material> = new Map(
  MATERIAL_VALUES.map(([row, density, heat, dryConductivity, wA, wB, lambdaA, lambdaB, sA, sB, mu]) => {
    const names = MATERIAL_NAMES[row];
    if (!names) throw new Error(`Row ${row} of table Л.1 has no name`);
    const [stem, family, en, uk, ru] = names;
    const id = `${stem}-${density}`;
    const material: Material = {
      id,
      row,
      name: t(en, uk, ru),
      family,
      density,
      specificHeat: Math.round(heat * 1000),
      dryConductivity,
      moisture: { A: wA, B: wB },
      conductivity: { A: lambdaA, B: lambdaB },
      heatAbsorption: { A: sA, B: sB },
      vapourPermeability: mu ?? undefined,
      insulating: row <= LAST_INSULATING_ROW && row !== SAND_ROW,
      doubtful: DOUBTFUL_ROWS.has(row) || DOUBTFUL_IDS.has(id),
    };
    return [id, material];
  }),
);

export function materialOf({ material }: { material?: string | undefined }): Material | undefined {
  return material === undefined ? undefined : MATERIALS.get(material);
}
