/** Floors on ground by 2 m strips along the outer walls, as appendix 9 of SNiP 2.04.05 gives them. */

/** m²·K/W of an uninsulated floor in zones 1 to 4. */
export const ZONE_RESISTANCES: readonly number[] = [2.1, 4.3, 8.6, 14.2];

/** W/(m·K). Only layers that conduct less add to a zone's resistance. */
export const INSULATING_BELOW = 1.2;

const STRIP = 2;

/**
 * The areas of zones 1 to 4, m², for the rectangle with this area and exposed perimeter. Corners count once.
 * A perimeter too short for a rectangle (a terraced house) is taken as straight.
 */
export function zoneAreas(area: number, exposedPerimeter: number): number[] {
  const discriminant = (exposedPerimeter / 4) ** 2 - area;
  const within = (depth: number): number => {
    if (discriminant < 0) return Math.min(area, exposedPerimeter * depth);
    const width = exposedPerimeter / 4 - Math.sqrt(discriminant);
    return 2 * depth >= width ? area : exposedPerimeter * depth - 4 * depth ** 2;
  };
  const [first, second, third] = [within(STRIP), within(2 * STRIP), within(3 * STRIP)];
  return [first, second - first, third - second, area - third];
}
