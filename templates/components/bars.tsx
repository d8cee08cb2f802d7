import type { VNode } from "preact";
import { LOSS_KINDS } from "../../shared/assessment/common-labels.ts";
import type { Text } from "../../shared/text/text.ts";
import { useView } from "./view.ts";

export interface Bar {
  label: string;
  value: number;
}

/** A bar chart that is also a table, so that its labels wrap and its numbers can be read out. */
export function Bars({ bars, unit }: { bars: readonly Bar[]; unit: string }): VNode {
  const { quantity } = useView();
  const greatest = bars.reduce((most, { value }) => Math.max(most, value), 0);
  const total = bars.reduce((sum, { value }) => sum + Math.max(0, value), 0);
  return (
    <table class="bars">
      <tbody>
        {bars.map(({ label, value }, index) => (
          <tr key={index}>
            <th scope="row">{label}</th>
            <td class="bar">
              <svg viewBox="0 0 100 10" preserveAspectRatio="none" aria-hidden="true">
                <rect width={value > 0 ? Math.max(0.3, (100 * value) / greatest) : 0} height="10" />
              </svg>
            </td>
            <td class="num">{quantity(value, unit, greatest >= 100 ? 0 : undefined)}</td>
            <td class="num muted">{value > 0 && quantity((100 * value) / total, "%", 1)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Where the heat goes, by kind of loss. */
export function LossChart(): VNode | null {
  const { say, assessment } = useView();
  const kinds: Record<string, Text | undefined> = LOSS_KINDS;
  const bars = assessment.losses?.map(({ kind, value }) => ({ label: kinds[kind] ? say(kinds[kind]) : kind, value }));
  return bars ? <Bars bars={bars} unit={assessment.lossUnit ?? ""} /> : null;
}
