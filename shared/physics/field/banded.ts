import { at } from "./grid.ts";

/** The product of two runs of one array. Nearly all of a solution's time goes here, and four sums can be added up side by side. */
function dot(values: Float64Array, first: number, second: number, length: number): number {
  let a = 0,
    b = 0,
    c = 0,
    d = 0,
    k = 0;
  for (; k + 3 < length; k += 4) {
    a += (values[first + k] as number) * (values[second + k] as number);
    b += (values[first + k + 1] as number) * (values[second + k + 1] as number);
    c += (values[first + k + 2] as number) * (values[second + k + 2] as number);
    d += (values[first + k + 3] as number) * (values[second + k + 3] as number);
  }
  for (; k < length; k += 1) a += (values[first + k] as number) * (values[second + k] as number);
  return a + b + c + d;
}

/** A symmetric positive definite system whose entries lie within `band` of the diagonal, solved by Cholesky's method. */
export class BandedSystem {
  private readonly size: number;
  private readonly band: number;
  /** Entry (row, column ≤ row) is at row · band + band + column. */
  private readonly entries: Float64Array;
  /** The first column in use in each row. Rows that lie in air have only their diagonal, and cost nothing. */
  private readonly first: Int32Array;

  constructor(size: number, band: number) {
    this.size = size;
    this.band = band;
    this.entries = new Float64Array(size * (band + 1));
    this.first = Int32Array.from({ length: size }, (_, row) => row);
  }

  add(row: number, column: number, value: number): void {
    const [low, high] = row < column ? [row, column] : [column, row];
    const index = (high + 1) * this.band + low;
    this.entries[index] = at(this.entries, index) + value;
    if (low < at(this.first, high)) this.first[high] = low;
  }

  /** Overwrites the matrix, and turns `values` from the right-hand side into the solution. An empty row gives 0. */
  solve(values: Float64Array): void {
    const { size, band, entries, first } = this;
    for (let row = 0; row < size; row += 1) {
      const offset = (row + 1) * band;
      let rest = at(values, row);
      for (let column = at(first, row); column <= row; column += 1) {
        const other = (column + 1) * band;
        const start = Math.max(at(first, row), at(first, column));
        const entry = (entries[offset + column] as number) - dot(entries, offset + start, other + start, column - start);
        entries[offset + column] = column < row ? entry / at(entries, other + column) : Math.sqrt(entry) || 1;
        if (column < row) rest -= at(entries, offset + column) * at(values, column);
      }
      values[row] = rest / at(entries, offset + row);
    }
    for (let row = size - 1; row >= 0; row -= 1) {
      const offset = (row + 1) * band;
      const solved = at(values, row) / at(entries, offset + row);
      values[row] = solved;
      for (let column = at(first, row); column < row; column += 1)
        values[column] = at(values, column) - at(entries, offset + column) * solved;
    }
  }
}
