import type { VNode } from "preact";
import type { ClassScale as Scale } from "../../shared/assessment/standard.ts";
import { valueAt } from "../../shared/model/pointer.ts";
import { verbatim } from "../../shared/text/text.ts";
import { useView, type View } from "./view.ts";
import { WORDS } from "./words.ts";

const RAMP = ["#00753a", "#2f8f3b", "#62ad3c", "#9cc43a", "#cfd630", "#f6dc2b", "#f9b52a", "#f28c24", "#e25c1f", "#c4201d"];
const WIDTH = 340;

/** A class whose upper bound, in per cent over the limit, is an input. The worst has none. */
interface Band {
  name: string;
  maxDeviation?: number | undefined;
}

/** The standard's own scale, or else one from the bands in its assessment's details. */
export function scaleOf({ standard, assessment, number }: View): Scale | undefined {
  const bands = valueAt(assessment.details, "/classes") as Band[] | undefined;
  if (standard.scale || !bands) return standard.scale;
  const bound = (sign: string, value: number | undefined): string =>
    value === undefined ? "" : `${sign} ${value > 0 ? "+" : ""}${number(value)} %`;
  const classes = bands.map(({ name, maxDeviation }, index) => ({
    name,
    range: verbatim(bound("≤", maxDeviation) || bound(">", bands[index - 1]?.maxDeviation)),
  }));
  return { classes, figure: "deviation" };
}

/** The classes as coloured arrows, with a marker at the building's. */
export function ClassScale(): VNode | null {
  const view = useView();
  const { say, value, figure, number, unit, assessment } = view;
  const { classes, figure: measure } = scaleOf(view) ?? {};
  if (!classes || !measure) return null;
  const pitch = Math.min(30, 200 / classes.length);
  const height = pitch - 3;
  // Where a building was both calculated and measured, the worse of the two gave its class.
  const [deviation] = [measure, "measuredDeviation"].flatMap((id) => value(id) ?? []).sort((a, b) => b - a);
  const title = assessment.energyClass === undefined ? say(WORDS.noClass) : `${say(WORDS.energyClass)} ${assessment.energyClass}`;
  return (
    <figure class="scale">
      <figcaption>{title}</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${classes.length * pitch + 6}`} role="img" aria-label={title}>
        {classes.map(({ name, range }, index) => {
          const share = index / Math.max(1, classes.length - 1);
          const shade = Math.round(share * (RAMP.length - 1));
          const length = 128 + 84 * share;
          const ink = shade === 0 || shade === RAMP.length - 1 ? "#fff" : "#10161d";
          return (
            <g key={name} transform={`translate(0 ${index * pitch + 4})`}>
              <path d={`M0 0H${length}l${height / 2} ${height / 2}L${length} ${height}H0z`} fill={RAMP[shade]} />
              <text x="7" y={height / 2} font-size={height * 0.62} font-weight="600" fill={ink}>
                {name}
              </text>
              <text x={length - 2} y={height / 2} font-size="10" text-anchor="end" fill={ink}>
                {say(range)}
              </text>
              {name === assessment.energyClass && (
                <g>
                  <path d={`M${length + height / 2 + 3} ${height / 2}H232`} stroke="#10161d" stroke-dasharray="2 2" />
                  <path d={`M232 ${height / 2}L248 -3H${WIDTH}V${height + 3}H248z`} fill="#10161d" />
                  <text x="251" y={height / 2} font-size={height * 0.75} font-weight="600" fill="#fff">
                    {name}
                  </text>
                  <text x={WIDTH - 5} y={height / 2} font-size="11" text-anchor="end" fill="#fff">
                    {deviation !== undefined &&
                      `${deviation >= 0.05 ? "+" : ""}${number(deviation, 1)} ${unit(figure(measure)?.unit ?? "")}`}
                  </text>
                </g>
              )}
            </g>
          );
        })}
      </svg>
    </figure>
  );
}
