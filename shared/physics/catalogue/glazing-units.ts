import type { Glazing } from "../../model/construction.ts";

/** Table М1 of DBN V.2.6-31:2006: resistance of a glazing unit by its gas, m²·K/W. Panes are listed from outside. */
export const GLAZING_UNITS: Record<string, Partial<Record<Glazing["gas"], number>>> = {
  "4M1-8-4M1": { air: 0.28, argon: 0.3 },
  "4M1-10-4M1": { air: 0.29, argon: 0.31 },
  "4M1-12-4M1": { air: 0.3, argon: 0.32 },
  "4M1-16-4M1": { air: 0.32, argon: 0.34, krypton: 0.38 },
  "4M1-8-4K": { air: 0.47, argon: 0.53 },
  "4M1-10-4K": { air: 0.49, argon: 0.55 },
  "4M1-12-4K": { air: 0.51, argon: 0.57 },
  "4M1-16-4K": { air: 0.53, argon: 0.59, krypton: 0.62 },
  "4K-16-4K": { krypton: 0.67 },
  "4M1-8-4i": { air: 0.51, argon: 0.57 },
  "4M1-10-4i": { air: 0.53, argon: 0.6 },
  "4M1-12-4i": { air: 0.56, argon: 0.63 },
  "4M1-16-4i": { air: 0.59, argon: 0.66, krypton: 0.75, "krypton-75": 0.72, "krypton-50": 0.7, "krypton-25": 0.67 },
  "4M1-6-4M1-6-4M1": { air: 0.42, argon: 0.44 },
  "4M1-8-4M1-8-4M1": { air: 0.45, argon: 0.47, krypton: 0.51 },
  "4M1-10-4M1-10-4M1": { air: 0.47, argon: 0.49 },
  "4M1-12-4M1-12-4M1": { air: 0.49, argon: 0.52 },
  "4M1-16-4M1-16-4M1": { air: 0.52, argon: 0.55 },
  "4M1-6-4M1-6-4K": { air: 0.53, argon: 0.6 },
  "4M1-8-4M1-8-4K": { air: 0.55, argon: 0.62 },
  "4M1-10-4M1-10-4K": { air: 0.59, argon: 0.65, krypton: 0.85, "krypton-75": 0.82, "krypton-50": 0.8, "krypton-25": 0.78 },
  "4M1-12-4M1-12-4K": { air: 0.61, argon: 0.68 },
  "4M1-16-4M1-16-4K": { air: 0.65, argon: 0.72 },
  "4K-10-4M1-10-4K": { air: 0.73, krypton: 1.32 },
  "4M1-10-4K-10-4K": { krypton: 1.28 },
  "4M1-8-4M1-8-4i": { air: 0.61, argon: 0.67 },
  "4M1-10-4M1-10-4i": { air: 0.64, argon: 0.71, krypton: 0.94, "krypton-75": 0.9, "krypton-50": 0.85, "krypton-25": 0.78 },
  "4M1-12-4M1-12-4i": { air: 0.68, argon: 0.75 },
  "4M1-16-4M1-16-4i": { air: 0.72, argon: 0.8 },
  "4M1-6-4M1-6-4i": { argon: 0.64 },
  "4i-10-4M1-10-4i": { air: 0.93, krypton: 1.35, "krypton-75": 1.28, "krypton-50": 1.18, "krypton-25": 1.14 },
};

/** A unit's name as the table's keys spell it. People type the look-alike Cyrillic letters, a subscript, and dashes. */
export function glazingKey(unit: string): string {
  return unit
    .normalize("NFKC")
    .replace(/\s/g, "")
    .replace(/[mмМ]/g, "M")
    .replace(/[kкК]/g, "K")
    .replace(/[IіІиИ]/g, "i")
    .replace(/[–—−]/g, "-");
}
