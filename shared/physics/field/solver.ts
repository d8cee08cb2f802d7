import { BandedSystem } from "./banded.ts";
import { at, eachCell, refine, type Air, type Grid } from "./grid.ts";

/** The finest grid that is solved. It bounds the time and memory of one junction. */
export const MAX_NODES = 20_000;
/** Estimated errors, as shares of the heat flow and of the span. Refinement stops at `AIM`; the finest grid must reach `ADMITTED`. */
const AIM = { flow: 0.0015, temperature: 0.0007 };
const ADMITTED = { flow: 0.004, temperature: 0.005 };

export interface Field {
  grid: Grid;
  /** At the node (xs[i], ys[j]) of a solid cell. */
  temperature(i: number, j: number): number;
  /** W/m, from the warm air. */
  heatFlow: number;
  /** The coldest point of the surface that the warm air touches. */
  coldest: { x: number; y: number; temperature: number };
}

interface Contact {
  i: number;
  j: number;
  air: Air;
  conductance: number;
}

/** Steady conduction by finite volumes around the nodes. The drawing's outer edges are adiabatic. */
function solveOn(grid: Grid, warm: Air): Field {
  const { xs, ys } = grid;
  const band = Math.min(xs.length, ys.length);
  const node = (i: number, j: number): number => (band === ys.length ? i * band + j : j * band + i);
  const system = new BandedSystem(xs.length * ys.length, band);
  const values = new Float64Array(xs.length * ys.length);
  const contacts: Contact[] = [];

  eachCell(grid, (conductivity, i, j) => {
    if (typeof conductivity !== "number") return;
    const side = (
      i0: number,
      j0: number,
      i1: number,
      j1: number,
      length: number,
      depth: number,
      air: ReturnType<Grid["fill"]>,
    ): void => {
      const [a, b, along] = [node(i0, j0), node(i1, j1), (conductivity * depth) / 2 / length];
      system.add(a, a, along);
      system.add(b, b, along);
      system.add(a, b, -along);
      if (typeof air !== "object") return;
      const conductance = length / 2 / air.resistance;
      contacts.push({ i: i0, j: j0, air, conductance }, { i: i1, j: j1, air, conductance });
    };
    const [width, height] = [at(xs, i + 1) - at(xs, i), at(ys, j + 1) - at(ys, j)];
    side(i, j, i + 1, j, width, height, grid.fill(i, j - 1));
    side(i, j + 1, i + 1, j + 1, width, height, grid.fill(i, j + 1));
    side(i, j, i, j + 1, height, width, grid.fill(i - 1, j));
    side(i + 1, j, i + 1, j + 1, height, width, grid.fill(i + 1, j));
  });
  for (const { i, j, air, conductance } of contacts) {
    system.add(node(i, j), node(i, j), conductance);
    values[node(i, j)] = at(values, node(i, j)) + conductance * air.temperature;
  }
  system.solve(values);

  const temperature = (i: number, j: number): number => at(values, node(i, j));
  let heatFlow = 0;
  let coldest = { x: 0, y: 0, temperature: Infinity };
  for (const { i, j, air, conductance } of contacts) {
    if (air !== warm) continue;
    heatFlow += conductance * (air.temperature - temperature(i, j));
    if (temperature(i, j) < coldest.temperature) coldest = { x: at(xs, i), y: at(ys, j), temperature: temperature(i, j) };
  }
  return { grid, temperature, heatFlow, coldest };
}

/** Cells per interval: doubling from 2, and last the most that `MAX_NODES` admits. A crowded drawing starts from 1. */
function densities(base: Grid): number[] {
  const { xs, ys } = refine(base, 1);
  let most = 0;
  while (((xs.length - 1) * (most + 1) + 1) * ((ys.length - 1) * (most + 1) + 1) <= MAX_NODES) most += 1;
  const steps: number[] = [];
  for (let density = most < 4 ? 1 : 2; density * 1.5 <= most; density *= 2) steps.push(density);
  return steps.length > 0 ? [...steps, most] : [];
}

/**
 * Refines the grid until the answer settles. The scheme is of second order, so a grid r times finer than the last is in error
 * by about their difference over r² − 1. Undefined if it has not settled within `MAX_NODES`.
 */
export function solveField(base: Grid, warm: Air, cold: Air): Field | undefined {
  const span = warm.temperature - cold.temperature;
  let previous: { field: Field; density: number } | undefined;
  const steps = densities(base);
  for (const density of steps) {
    const field = solveOn(refine(base, density), warm);
    if (previous) {
      const gain = (density / previous.density) ** 2 - 1;
      const flowError = Math.abs(field.heatFlow - previous.field.heatFlow) / gain;
      const temperatureError = Math.abs(field.coldest.temperature - previous.field.coldest.temperature) / gain;
      const within = ({ flow, temperature }: typeof AIM): boolean =>
        flowError <= flow * field.heatFlow && temperatureError <= temperature * span;
      if (within(AIM)) return field;
      if (density === steps.at(-1) && within(ADMITTED)) {
        // The doubt goes against the junction.
        return {
          ...field,
          heatFlow: field.heatFlow + flowError,
          coldest: { ...field.coldest, temperature: field.coldest.temperature - temperatureError },
        };
      }
    }
    previous = { field, density };
  }
  return undefined;
}
