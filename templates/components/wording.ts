import type { Change, Check } from "../../shared/assessment/result.ts";
import { fieldMeta, schemaAt } from "../../shared/model/fields.ts";
import { isRecord, toPath, toPointer, valueAt } from "../../shared/model/pointer.ts";
import { materialOf } from "../../shared/physics/catalogue/materials.ts";
import { projectSchema } from "../../shared/project.ts";
import { verbatim } from "../../shared/text/text.ts";
import type { View } from "./view.ts";
import { WORDS } from "./words.ts";

export const RELATIONS = { ">=": "≥", "<=": "≤", ">": ">", "<": "<" };

/** The first few of some names, and how many more there are. */
export function someOf({ say }: View, names: readonly string[], most: number): string {
  const shown = names.slice(0, most).join("; ");
  return names.length > most ? `${shown} ${say(WORDS.andMore, { count: names.length - most })}` : shown;
}

export function subjectName(view: View, subject: string | undefined): string {
  return subject === undefined ? view.say(WORDS.wholeBuilding) : view.nameOf(subject);
}

/** Enough to name a field. The project need not be valid, so that its errors can be named too. */
type Namer = Pick<View, "say"> & Partial<Pick<View, "nameOf">> & { project: unknown };

function itemName({ say, nameOf }: Namer, item: unknown): string | undefined {
  if (!isRecord(item)) return undefined;
  const material = materialOf(item);
  const owner = item.space ?? item.element;
  const name =
    item.name ??
    item.id ??
    (material && say(material.name)) ??
    (typeof owner === "string" ? (nameOf?.(owner) ?? owner) : undefined);
  return typeof name === "string" ? name : undefined;
}

/** A field in the user's terms, such as "Outer wall › Mineral wool › Thickness". */
export function fieldName(view: Namer, pointer: string): string {
  const path = toPath(pointer);
  const steps = path.flatMap((key, index) => {
    const here = path.slice(0, index + 1);
    const label = fieldMeta(schemaAt(projectSchema, here) ?? projectSchema)?.["x-label"];
    if (/^\d+$/.test(key))
      return [itemName(view, valueAt(view.project, toPointer(here))) ?? `${label ? view.say(label) : ""} ${Number(key) + 1}`];
    const isLast = index === path.length - 1;
    const isContainer = /^\d+$/.test(path[index + 1] ?? "") || index === 0 || (index === 1 && path[0] === "standards");
    return isContainer && !isLast ? [] : [label ? view.say(label) : key];
  });
  return steps.join(" › ");
}

/** Such as "Outer wall › Mineral wool › Thickness: 50 → 100 mm". */
export function changeText(view: View, { pointer, value }: Change): string {
  const inMillimetres = pointer.endsWith("/thickness");
  const meta = fieldMeta(schemaAt(projectSchema, toPath(pointer)) ?? projectSchema);
  const unit = inMillimetres ? "mm" : (meta?.["x-unit"] ?? "");
  const options = new Map(Object.entries(meta?.["x-options"] ?? {}));
  const shown = (item: unknown): string => {
    if (typeof item === "number") return view.number(inMillimetres ? item * 1000 : item);
    return typeof item === "string" ? view.say(options.get(item) ?? verbatim(item)) : "—";
  };
  return `${fieldName(view, pointer)}: ${shown(valueAt(view.project, pointer))}\u00a0→\u00a0${shown(value)}${unit && `\u00a0${view.unit(unit)}`}`;
}

/** What a check has to say beyond its numbers: its reason, what it lacks, and its remedy or why there is none. */
export function remarkOn(view: View, { reason, missing = [], remedy, noRemedy }: Check): string {
  const { say } = view;
  const losses =
    noRemedy?.largestLosses.map(({ subject, value, unit }) => `${view.nameOf(subject)}, ${view.quantity(value, unit)}`) ?? [];
  const sentences = [
    reason && view.note(reason),
    missing.length > 0 &&
      say(WORDS.missing, {
        fields: someOf(
          view,
          missing.map((pointer, index) => (index < 4 ? fieldName(view, pointer) : pointer)),
          4,
        ),
      }),
    remedy && say(WORDS.remedy, { change: changeText(view, remedy) }),
    noRemedy && view.note(noRemedy.reason),
    losses.length > 0 && say(WORDS.largestLosses, { losses: losses.join("; ") }),
  ];
  return sentences.filter(Boolean).join(" ");
}
