/** Air at a temperature, behind a surface resistance in m²·K/W. */
export interface Air {
  temperature: number;
  resistance: number;
}

/** A solid's conductivity in W/(m·K), or air. */
export type Fill = number | Air;

export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
  fill: Fill;
}

/** Cell (i, j) lies between xs[i], xs[i + 1] and ys[j], ys[j + 1]. Its fill is undefined where no region covers it. */
export interface Grid {
  xs: number[];
  ys: number[];
  fill(i: number, j: number): Fill | undefined;
}

/** A typed array's item. Indices here come from the loops' own bounds. */
export function at(values: ArrayLike<number>, index: number): number {
  return values[index] as number;
}

/** Edges to the micrometre, so that 0.1 + 0.2 meets 0.3. */
function edges(values: number[]): number[] {
  return [...new Set(values.map((value) => Math.round(value * 1e6) / 1e6))].sort((a, b) => a - b);
}

/** The coarsest grid: a line at each edge of a region. Later regions cover earlier ones. */
export function baseGrid(regions: readonly Region[]): Grid {
  const xs = edges(regions.flatMap(({ x, width }) => [x, x + width]));
  const ys = edges(regions.flatMap(({ y, height }) => [y, y + height]));
  const cells = xs.slice(1).map((right, i) =>
    ys.slice(1).map((top, j) => {
      const [cx, cy] = [(at(xs, i) + right) / 2, (at(ys, j) + top) / 2];
      return regions.findLast(({ x, y, width, height }) => cx > x && cx < x + width && cy > y && cy < y + height)?.fill;
    }),
  );
  return { xs, ys, fill: (i, j) => cells[i]?.[j] };
}

/** Splits each interval into cells that shrink toward its ends, where the field bends most. Long intervals get more. */
function subdivide(lines: number[], density: number): { lines: number[]; parents: number[] } {
  const fine = [at(lines, 0)];
  const parents: number[] = [];
  lines.slice(1).forEach((end, parent) => {
    const start = at(lines, parent);
    const cells = density * Math.max(1, Math.round(Math.cbrt((end - start) / 0.01)));
    for (let k = 1; k <= cells; k += 1) {
      fine.push(k === cells ? end : start + ((end - start) * (1 - Math.cos((Math.PI * k) / cells))) / 2);
      parents.push(parent);
    }
  });
  return { lines: fine, parents };
}

export function refine(base: Grid, density: number): Grid {
  const [across, up] = [subdivide(base.xs, density), subdivide(base.ys, density)];
  return { xs: across.lines, ys: up.lines, fill: (i, j) => base.fill(across.parents[i] ?? -1, up.parents[j] ?? -1) };
}

export function eachCell(grid: Grid, visit: (fill: Fill | undefined, i: number, j: number) => void): void {
  for (let i = 0; i < grid.xs.length - 1; i += 1) for (let j = 0; j < grid.ys.length - 1; j += 1) visit(grid.fill(i, j), i, j);
}
