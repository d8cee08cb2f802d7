import { createReader, type Reader } from "../../assessment/reader.ts";
import type { Assessment, Change, Check } from "../../assessment/result.ts";
import type { Standard } from "../../assessment/standard.ts";
import { fieldMeta, schemaAt } from "../../model/fields.ts";
import { isRecord, toPath, toPointer, valueAt } from "../../model/pointer.ts";
import { projectSchema, type Project } from "../../project.ts";
import { findStandard } from "../../standards/registry.ts";
import type { Locale } from "../../text/locale.ts";
import { WORDS } from "./words.ts";

/** Puts an assessment into words, for the terminal and the workbook alike. */
export interface Narrator extends Reader {
  standard: Standard;
  /** A field by its label, and the ids or names of the items that it lies in. */
  field(pointer: string): string;
  change(change: Change): string;
  /** What to change so that a failed check passes, or why no one change does. */
  remedy(check: Check): string | undefined;
  /** The changes that reach the next class. */
  improvement: { title: string; lines: string[] } | undefined;
}

function fieldName(project: Project, pointer: string, { say }: Locale): string {
  const path = toPath(pointer);
  const steps = path.flatMap((key, depth) => {
    const here = path.slice(0, depth + 1);
    const schema = schemaAt(projectSchema, here);
    const label = schema && fieldMeta(schema)?.["x-label"];
    if (/^\d+$/.test(key)) {
      const item = valueAt(project, toPointer(here));
      const name = isRecord(item) ? (item.id ?? item.name ?? item.month) : undefined;
      return [`${label ? say(label) : ""} ${name === undefined ? Number(key) + 1 : `"${String(name)}"`}`.trim()];
    }
    const isPassedOver =
      depth < path.length - 1 && (depth === 0 || (depth === 1 && path[0] === "standards") || /^\d+$/.test(path[depth + 1] ?? ""));
    return isPassedOver ? [] : [label ? say(label) : key];
  });
  return steps.join(" › ");
}

export function createNarrator(project: Project, assessment: Assessment, locale: Locale): Narrator {
  const standard = findStandard(assessment.standard);
  if (!standard) throw new Error(`"${assessment.standard}" is no standard`);
  const reader = createReader(assessment, standard.labels, locale);
  const field = (pointer: string): string => fieldName(project, pointer, locale);
  const change = ({ pointer, value }: Change): string => {
    const schema = schemaAt(projectSchema, toPath(pointer));
    const unit = locale.unit((schema && fieldMeta(schema)?.["x-unit"]) ?? "");
    const shown = (amount: unknown): string => (typeof amount === "number" ? locale.number(amount) : String(amount ?? "–"));
    return `${field(pointer)}: ${shown(valueAt(project, pointer))} → ${shown(value)} ${unit}`.trim();
  };
  const { improvement } = assessment;
  return {
    ...reader,
    standard,
    field,
    change,
    remedy({ remedy, noRemedy }) {
      if (!noRemedy) return remedy && change(remedy);
      const losses = noRemedy.largestLosses.map(({ subject, value, unit }) => `${subject} ${locale.quantity(value, unit)}`);
      return (
        reader.note(noRemedy.reason) + (losses.length > 0 ? ` ${locale.say(WORDS.largestLosses)}: ${losses.join("; ")}.` : "")
      );
    },
    improvement: improvement && {
      title: locale.say(WORDS.nextClass, { name: improvement.energyClass }),
      lines: improvement.changes.length > 0 ? improvement.changes.map(change) : [locale.say(WORDS.noNextClass)],
    },
  };
}
