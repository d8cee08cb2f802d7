import type { VNode } from "preact";
import type { FittedPoint, MeteredDetails, MeteredPoint } from "../../shared/standards/by-metered-2016/details.ts";
import { useView } from "../components/view.ts";
import { REPORT } from "./words.ts";

const PLOT = { left: 44, right: 500, top: 20, bottom: 300 };
const LEGEND = { left: 514, pitch: 17 };
const [LINE, BAND, ALERT] = ["#1d4f7c", "#d3e1ee", "#b3201a"];
/** Seasons differ in shape as well as in colour, for printers without it. */
const MARKS = [
  { fill: "#0d7f96", path: "M-3.6 0a3.6 3.6 0 1 0 7.2 0a3.6 3.6 0 1 0-7.2 0" },
  { fill: "#c2650a", path: "M-3.2-3.2h6.4v6.4h-6.4z" },
  { fill: "#5b3c96", path: "M0-4.4L4.2 3.2h-8.4z" },
  { fill: "#2f7d32", path: "M0-4.5L4.5 0L0 4.5L-4.5 0z" },
  { fill: "#18212b", path: "M0 4.4L4.2-3.2h-8.4z" },
];
const MOST_SEASONS = 12;
/** With more points than this, marks are small and outliers carry no label. */
const CROWDED = 80;

export function isFitted(point: MeteredPoint): point is FittedPoint {
  return "fitted" in point;
}

export function seasonName(season: number): string {
  return `${season}/${String(season + 1).slice(2)}`;
}

/** Round ticks that enclose the values, and the place of a value between `from` and `to`. */
function axis(values: readonly number[], from: number, to: number): { ticks: number[]; at: (value: number) => number } {
  const [least, most] = [Math.min(...values) - 0.3, Math.max(...values) + 0.3];
  const rough = (most - least) / 9;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step),
    at: (value) => Math.round(10 * (from + ((to - from) * (value / step - first)) / (last - first))) / 10,
  };
}

function Key({ row, label, children }: { row: number; label: string; children: VNode }): VNode {
  return (
    <g transform={`translate(${LEGEND.left + 7} ${PLOT.top + 6 + row * LEGEND.pitch})`}>
      {children}
      <text x="12" y="3">
        {label}
      </text>
    </g>
  );
}

/** The points of the fit, its line and the band of the slope's error. Without a fit, the power against the outdoor temperature. */
export function FitChart(): VNode | null {
  const { say, number, unit, value, assessment } = useView<MeteredDetails>();
  const { points = [], usesIndoor } = assessment.details ?? {};
  if (points.length === 0) return null;
  const [slope, error = 0] = [value("lossCoefficient"), value("lossCoefficientError")];
  const marks = points.map((point) => (isFitted(point) ? point : { ...point, x: point.outdoor, y: point.power, outlier: false }));
  const xs = marks.map(({ x }) => x);
  const ends = [Math.min(...xs), Math.max(...xs)];
  const edge = (errors: number): [number, number][] =>
    slope === undefined ? [] : ends.map((x) => [x, (slope + errors * error) * x]);
  const band = [...edge(2), ...edge(-2).reverse()];
  const across = axis(xs, PLOT.left, PLOT.right);
  const up = axis([...marks.map(({ y }) => y), ...band.map(([, y]) => y)], PLOT.bottom, PLOT.top);
  const outline = (corners: [number, number][]): string => corners.map(([x, y]) => `${across.at(x)},${up.at(y)}`).join(" ");
  const seasons = [...new Set(points.map(({ season }) => season))];
  const markOf = (season: number): VNode => {
    const mark = MARKS[seasons.indexOf(season) % MARKS.length];
    return <path d={mark?.path} fill={mark?.fill} stroke="#fff" stroke-width="0.6" />;
  };
  const ring = <circle r="6.5" fill="none" stroke={ALERT} stroke-width="1.2" />;
  const keys = seasons
    .slice(0, MOST_SEASONS)
    .map((season) => ({ label: say(REPORT.season, { season: seasonName(season) }), sign: markOf(season) }));
  if (slope !== undefined) {
    keys.push({ label: say(REPORT.line), sign: <path d="M-7 0h14" stroke={LINE} stroke-width="1.6" /> });
    keys.push({ label: say(REPORT.band), sign: <path d="M-7-4h14v8h-14z" fill={BAND} /> });
  }
  if (marks.some(({ outlier }) => outlier)) keys.push({ label: say(REPORT.outlier), sign: ring });
  const isCrowded = marks.length > CROWDED;
  const [xTitle, yTitle] =
    slope === undefined
      ? [`${say(REPORT.outdoor)}, °C`, `${say(REPORT.power)}, ${unit("W/m²")}`]
      : [say(usesIndoor ? REPORT.wider : REPORT.colder), say(REPORT.extraPower)];

  return (
    <figure>
      <svg class="chart" viewBox="0 0 670 335" role="img" aria-label={say(REPORT.fit)}>
        <polygon points={outline(band)} fill={BAND} />
        {across.ticks.map((tick) => (
          <g key={tick}>
            <path d={`M${across.at(tick)} ${PLOT.top}V${PLOT.bottom}`} stroke="#8793a0" stroke-width={tick === 0 ? 0.8 : 0.25} />
            <text x={across.at(tick)} y={PLOT.bottom + 13} text-anchor="middle">
              {number(tick)}
            </text>
          </g>
        ))}
        {up.ticks.map((tick) => (
          <g key={tick}>
            <path d={`M${PLOT.left} ${up.at(tick)}H${PLOT.right}`} stroke="#8793a0" stroke-width={tick === 0 ? 0.8 : 0.25} />
            <text x={PLOT.left - 5} y={up.at(tick) + 3} text-anchor="end">
              {number(tick)}
            </text>
          </g>
        ))}
        <text x={PLOT.left} y="11" font-weight="600">
          {yTitle}
        </text>
        <text x={PLOT.right} y={PLOT.bottom + 29} text-anchor="end" font-weight="600">
          {xTitle}
        </text>
        <polyline points={outline(edge(0))} fill="none" stroke={LINE} stroke-width="1.6" />
        {marks.map(({ period, season, x, y, outlier }) => (
          <g key={period} transform={`translate(${across.at(x)} ${up.at(y)}) scale(${isCrowded ? 0.5 : 1})`}>
            {markOf(season)}
            {outlier && <circle {...ring.props} />}
            {outlier && !isCrowded && (
              <text y={y > (slope ?? 0) * x ? -10 : 16} text-anchor="middle" fill={ALERT}>
                {period}
              </text>
            )}
          </g>
        ))}
        {keys.map(({ label, sign }, row) => (
          <Key key={label} row={row} label={label}>
            {sign}
          </Key>
        ))}
      </svg>
      <figcaption class="muted">{say(slope === undefined ? REPORT.noLine : REPORT.chartNote)}</figcaption>
    </figure>
  );
}
