import { at, eachCell } from "./grid.ts";
import type { Field } from "./solver.ts";

/** Straight pieces of the line at one temperature, each as x₁, y₁, x₂, y₂ in m, to a tenth of a millimetre. */
export function isotherm({ grid, temperature }: Field, level: number): number[][] {
  const pieces: number[][] = [];
  eachCell(grid, (fill, i, j) => {
    if (typeof fill !== "number") return;
    const isBelow = temperature(i, j) < level;
    if (
      temperature(i + 1, j) < level === isBelow &&
      temperature(i + 1, j + 1) < level === isBelow &&
      temperature(i, j + 1) < level === isBelow
    )
      return;
    const corners = [
      [i, j],
      [i + 1, j],
      [i + 1, j + 1],
      [i, j + 1],
    ] as const;
    const crossings = corners.flatMap(([i0, j0], index) => {
      const [i1, j1] = corners[(index + 1) % 4] ?? corners[0];
      const [from, to] = [temperature(i0, j0) - level, temperature(i1, j1) - level];
      if (from < 0 === to < 0) return [];
      const between = (lines: number[], a: number, b: number): number =>
        Math.round((at(lines, a) + ((at(lines, b) - at(lines, a)) * from) / (from - to)) * 1e4) / 1e4 + 0;
      return [between(grid.xs, i0, i1), between(grid.ys, j0, j1)];
    });
    for (let start = 0; start < crossings.length; start += 4) pieces.push(crossings.slice(start, start + 4));
  });
  return pieces;
}
