import type { VNode } from "preact";
import { ClassScale } from "../components/class-scale.tsx";
import { useView } from "../components/view.ts";
import { KeyFigures } from "../kit/cover.tsx";

/** The scale, marked with the deviation that gave the class, beside the demand, its limit and any `more` figures. */
export function ClassSummary({ more = [] }: { more?: readonly string[] }): VNode {
  const { value, standard } = useView();
  const isMeasured = (value("measuredDeviation") ?? -Infinity) > (value("deviation") ?? -Infinity);
  return (
    <div class="columns">
      <ClassScale scale={isMeasured && standard.scale ? { ...standard.scale, figure: "measuredDeviation" } : undefined} />
      <KeyFigures ids={["demandCharacteristic", "measuredCharacteristic", "demandLimit", ...more]} />
    </div>
  );
}
