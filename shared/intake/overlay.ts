import { isRecord, toPath, toPointer } from "../model/pointer.ts";
import { quoted } from "../validation/suggest.ts";
import { setOwn, unreadable, type Intake } from "./intake.ts";

/** A construction has one of these, so the one that the settings give replaces the one that was imported. */
const RESISTANCE_SOURCES = ["layers", "resistance", "uValue", "glazing", "typical"];

type Item = Record<string, unknown> & { id: string };

function isItemList(value: unknown): value is Item[] {
  return Array.isArray(value) && value.length > 0 && value.every((item) => isRecord(item) && typeof item.id === "string");
}

function own(parent: unknown, key: string): unknown {
  return typeof parent === "object" && parent !== null && Object.hasOwn(parent, key) ? Reflect.get(parent, key) : undefined;
}

function mergeItems(base: Item[], settings: Item[], list: string, notes: string[]): unknown[] {
  const merged: unknown[] = [...base];
  const unset = new Map(base.map(({ id }, index) => [id, index]));
  for (const item of settings) {
    const index = unset.get(item.id);
    // An id that the settings repeat is added a second time, so that validation reports it.
    unset.delete(item.id);
    const { remove, ...fields } = item;
    if (index === undefined && (remove === true || list === "spaces" || list === "elements"))
      notes.push(
        `The settings name ${quoted(item.id)}, which is not among the file's ${list}${remove ? "" : ", so it was added"}.`,
      );
    if (remove === true) {
      if (index !== undefined) merged[index] = undefined;
    } else if (index === undefined) merged.push(merge(undefined, item, list, notes));
    else {
      const isRedefined = list === "constructions" && RESISTANCE_SOURCES.some((key) => (fields[key] ?? null) !== null);
      const cleared = isRedefined ? RESISTANCE_SOURCES.filter((key) => !(key in fields)).map((key) => [key, null]) : [];
      merged[index] = merge(base[index], { ...Object.fromEntries(cleared), ...item }, list, notes);
    }
  }
  return merged.filter((item) => item !== undefined);
}

function merge(base: unknown, settings: unknown, key: string, notes: string[]): unknown {
  if (isItemList(base) && isItemList(settings)) return mergeItems(base, settings, key, notes);
  if (!isRecord(settings)) return settings;
  const merged = isRecord(base) ? { ...base } : {};
  for (const [name, value] of Object.entries(settings)) {
    if (value === null) delete merged[name];
    else setOwn(merged, name, merge(own(base, name), value, name, notes));
  }
  return merged;
}

/** As much of a path through the merged project as a source has, in the source's own positions. */
function pathIn(source: unknown, merged: unknown, [key, ...rest]: readonly string[]): string[] {
  if (key === undefined) return [];
  const next = own(merged, key);
  const isItem = isItemList(source) && isRecord(next);
  const ownKey = isItem ? String(source.findLastIndex(({ id }) => id === next.id)) : key;
  const child = own(source, ownKey);
  return child === undefined ? [] : [ownKey, ...pathIn(child, next, rest)];
}

/**
 * Lays `settings` over `base`. Objects merge key by key and `null` takes a key away; items with an `id` merge by that id,
 * new ones are added, and `remove: true` takes one away; any other list is replaced. Neither input changes.
 */
export function overlay(base: Intake, settings: Intake): Intake {
  if (!isRecord(settings.project)) throw unreadable("malformed", "settings must be an object with a project's keys");
  const notes = [...base.notes, ...settings.notes];
  const project = merge(base.project, settings.project, "", notes);
  return {
    project,
    notes,
    locate(pointer) {
      const path = toPath(pointer);
      const [inBase, inSettings] = [pathIn(base.project, project, path), pathIn(settings.project, project, path)];
      const isFromSettings = inSettings.length > 0 && inSettings.length >= inBase.length;
      const [source, found] = isFromSettings ? [settings, inSettings] : [base, inBase];
      return source.locate(toPointer([...found, ...path.slice(found.length)]));
    },
  };
}

/** An intake whose notes and places name its file, for use beside others. */
export function fromFile(name: string, { project, notes, locate }: Intake): Intake {
  return {
    project,
    notes: notes.map((note) => `${name}: ${note}`),
    locate: (pointer) => [name, locate(pointer)].filter(Boolean).join(", "),
  };
}
