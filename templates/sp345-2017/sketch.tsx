import type { VNode } from "preact";
import type { Check } from "../../shared/assessment/result.ts";
import type { Role, Sp345Details } from "../../shared/standards/sp345-2017/details.ts";
import { gravestFirst } from "../components/checks.tsx";
import { STATUS_COLOURS } from "../components/style.ts";
import { useView, type View } from "../components/view.ts";
import { REPORT, ROLES } from "./words.ts";

export type AtticDetails = Sp345Details["attics"][number];

const RESISTANCES = ["resistance", "measured-resistance"];
const CHECKS = [...RESISTANCES, "temperature-drop", "condensation"];

/** The gravest of all checks on some elements. */
export function gravestOf({ check }: View, ids: readonly string[]): Check | undefined {
  return gravestFirst(ids.flatMap((id) => CHECKS.flatMap((name) => check(name, id) ?? [])))[0];
}

/** One surface's colour, by its gravest check, and its resistance with the least to spare. */
function surfaceOf(view: View, { elements }: AtticDetails, role: Role): { colour: string; text: string } {
  const ids = elements.filter((element) => element.role === role).map(({ id }) => id);
  const margin = ({ actual = 0, limit = 1 }: Check): number => actual / limit;
  const checks = ids
    .flatMap((id) => RESISTANCES.flatMap((name) => view.check(name, id) ?? []))
    .sort((a, b) => margin(a) - margin(b));
  const { actual, limit, status } = gravestFirst(checks)[0] ?? {};
  const numbers =
    actual === undefined || limit === undefined ? "—" : view.pair(actual, limit).join(status === "fail" ? " < " : " ≥ ");
  return { colour: STATUS_COLOURS[gravestOf(view, ids)?.status ?? "not-checked"], text: `${view.say(ROLES[role])}: ${numbers}` };
}

/** A section through the attic, with its temperatures and each surface's result. */
export function Sketch({ attic }: { attic: AtticDetails }): VNode {
  const view = useView();
  const { say, value, figure, quantity, project } = view;
  const [floor, wall, roof] = [surfaceOf(view, attic, "floor"), surfaceOf(view, attic, "wall"), surfaceOf(view, attic, "roof")];
  const degrees = (temperature: number | undefined): string => (temperature === undefined ? "—" : quantity(temperature, "°C", 1));
  const label = (y: number, text: string): VNode => (
    <text x="330" y={y} text-anchor="middle">
      {text}
    </text>
  );
  return (
    <figure class="attic-sketch">
      <svg class="chart" viewBox="0 0 660 190" role="img" aria-label={`${roof.text}; ${wall.text}; ${floor.text}`}>
        <path d="M160 36H500V130H160z" fill="#fdf3dc" />
        <path d="M160 140H500V190H160z" fill="#f9e0c7" />
        <path d="M150 140h10v50h-10zM500 140h10v50h-10z" fill="#aab3bd" />
        <path d="M150 38h10v90h-10zM500 38h10v90h-10z" fill={wall.colour} />
        <path d="M144 26H516v10H144z" fill={roof.colour} />
        <path d="M150 130H510v8H150z" fill={floor.colour} />
        {label(14, `${say(REPORT.outside)}: ${degrees(project.climate?.designTemperature)}`)}
        <text x="330" y="84" text-anchor="middle" class="air">
          {degrees(value("atticTemperature", attic.id))}
        </text>
        {label(103, say(REPORT.dewPoint, { value: degrees(value("dewPoint", attic.id)) }))}
        {label(169, `${say(REPORT.rooms)}: ${degrees(figure("degreeDays")?.inputs.tв)}`)}
        <g font-weight="600">
          <text x="522" y="35" fill={roof.colour}>
            {roof.text}
          </text>
          <text x="522" y="87" fill={wall.colour}>
            {wall.text}
          </text>
          <text x="140" y="138" fill={floor.colour} text-anchor="end">
            {floor.text}
          </text>
        </g>
      </svg>
      <figcaption class="muted">{say(REPORT.sketch)}</figcaption>
    </figure>
  );
}
