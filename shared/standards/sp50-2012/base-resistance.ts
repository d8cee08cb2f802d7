import type { SharedSheet } from "./conditions.ts";
import { LINES, TABLE_RANGE, windowLine, type Column, type Group } from "./tables/resistances.ts";

interface BaseResistance {
  /** m²·K/W */
  value: number;
  inputs: Record<string, number>;
}

/** R₀^тр = a·ГСОП + b (2), by table 3. Beyond the table's rows its lines are carried on, with a warning. */
export function baseResistance(group: Group, column: Column, degreeDays: number, sheet: SharedSheet): BaseResistance {
  if (degreeDays < TABLE_RANGE.least || degreeDays > TABLE_RANGE.most)
    sheet.warn("beyond-table-3", { values: { degreeDays, ...TABLE_RANGE } });
  const [a, b] = LINES[group][column] ?? windowLine(degreeDays);
  return { value: a * degreeDays + b, inputs: { a, ГСОП: degreeDays, b } };
}
