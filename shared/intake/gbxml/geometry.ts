import { ORIENTATIONS, type Orientation } from "../../model/climate.ts";

/** x east, y north, z up, in m. */
export type Vector = readonly [number, number, number];

export interface Polygon {
  /** Its length is the area. It points to the side from which the corners run anticlockwise. */
  normal: Vector;
  centre: Vector;
}

export function plus(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export const ZERO: Vector = [0, 0, 0];

export function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => plus(sum, point, 1 / points.length), ZERO);
}

/** N = ½ Σ pᵢ × pᵢ₊₁, exact for any plane polygon, convex or not. Taken about the centre, as survey coordinates are large. */
export function polygonOf(corners: readonly Vector[]): Polygon {
  const centre = mean(corners);
  const arms = corners.map((corner) => plus(corner, centre, -1));
  const normal = arms.reduce((sum, arm, index) => plus(sum, cross(arm, arms[(index + 1) % arms.length] ?? arm), 0.5), ZERO);
  return { normal, centre };
}

const DEGREES = 180 / Math.PI;

/** Degrees clockwise from the y axis. */
export function azimuthOf([x, y]: Vector): number {
  return Math.atan2(x, y) * DEGREES;
}

/** 0° faces up, 90° is vertical and 180° faces down. */
export function tiltOf([x, y, z]: Vector): number {
  return Math.atan2(Math.hypot(x, y), z) * DEGREES;
}

/** The nearest of the eight compass points. */
export function orientationOf(azimuth: number): Orientation | undefined {
  return (Object.keys(ORIENTATIONS) as Orientation[])[((Math.round(azimuth / 45) % 8) + 8) % 8];
}
