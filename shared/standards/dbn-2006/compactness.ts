import type { Context } from "./conditions.ts";

/** Ц.2: the greatest recommended compactness, 1/m, from this many storeys up. */
const RECOMMENDED: [storeys: number, limit: number][] = [
  [16, 0.25],
  [10, 0.29],
  [6, 0.32],
  [5, 0.36],
  [4, 0.43],
  [3, 0.54],
  [2, 0.9],
  [1, 1.1],
];
const RECOMMENDED_SECTIONAL: Record<number, number> = { 2: 0.61, 3: 0.54, 4: 0.46 };

/** Λ = F / V (Ц.1). Annex Ц only recommends, so a dwelling over its value gets a warning and no failed check. */
export function traceCompactness({ model, sheet, storeys, isDwelling }: Context, area: number): void {
  const { heatedVolume, form } = model.building;
  if (heatedVolume === undefined) return;
  const compactness = sheet.figure("compactness", {
    value: area / heatedVolume,
    clause: "Ц.1",
    formula: "FΣ / Vh",
    inputs: { FΣ: area, Vh: heatedVolume },
  });
  const limit =
    (form === "sectional" ? RECOMMENDED_SECTIONAL[storeys] : undefined) ?? RECOMMENDED.find(([least]) => storeys >= least)?.[1];
  if (!isDwelling || limit === undefined) return;
  sheet.figure("recommendedCompactness", { value: limit, clause: "Ц.2", formula: "Λ(n)", inputs: { n: storeys } });
  if (compactness > limit) sheet.warn("not-compact", { values: { compactness, limit } });
}
