import { at } from "./grid.ts";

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
        let entry = at(entries, offset + column);
        for (let k = Math.max(at(first, row), at(first, column)); k < column; k += 1)
          entry -= (entries[offset + k] as number) * (entries[other + k] as number);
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
