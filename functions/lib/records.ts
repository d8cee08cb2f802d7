import { setTimeout as sleep } from "node:timers/promises";
import { ENGINE_VERSION } from "../../shared/version.ts";
import type { Attributes, Item, Key, Table } from "./table.ts";

/** Raised when a change to a stored shape would mislead code that knows only the old one. */
const FORMAT = 1;

/** What every item carries. */
export const STAMP = { format: FORMAT, engineVersion: ENGINE_VERSION };

/** How one kind of record is kept: as JSON in the item's `record`, beside the attributes that the indexes need. */
export interface RecordKind<Value> {
  key(id: string): Key;
  indexed?(value: Value): Attributes;
}

export function parseRecord<Value>({ format, record }: Item): Value {
  if (format !== FORMAT) throw new Error(`A record has format ${String(format)}, and this version reads format ${FORMAT}`);
  return JSON.parse(String(record)) as Value;
}

function itemOf<Value>(kind: RecordKind<Value>, id: string, value: Value): Item {
  return { ...kind.key(id), ...kind.indexed?.(value), ...STAMP, record: JSON.stringify(value) };
}

export async function readRecord<Value>(table: Table, kind: RecordKind<Value>, id: string): Promise<Value | undefined> {
  const item = await table.get(kind.key(id));
  return item && parseRecord<Value>(item);
}

/** One conditional put. False if the id is taken. */
export function createRecord<Value>(table: Table, kind: RecordKind<Value>, id: string, value: Value): Promise<boolean> {
  return table.put(itemOf(kind, id, value), 0);
}

const MOST_CONFLICTS = 20;

/**
 * Lets `change` edit a fresh copy of the record, and writes it back unless another writer came between; then it starts again.
 * `change` returns false to leave the record as it is. Resolves to the record as it stands, or undefined if there is none.
 */
export async function changeRecord<Value>(
  table: Table,
  kind: RecordKind<Value>,
  id: string,
  change: (value: Value) => boolean,
): Promise<{ value: Value; changed: boolean } | undefined> {
  for (let conflicts = 0; conflicts < MOST_CONFLICTS; conflicts += 1) {
    const item = await table.get(kind.key(id));
    if (!item) return undefined;
    const value = parseRecord<Value>(item);
    if (!change(value)) return { value, changed: false };
    if (await table.put(itemOf(kind, id, value), Number(item.version))) return { value, changed: true };
    await sleep(Math.random() * 10 * conflicts);
  }
  throw new Error(`A record changed ${MOST_CONFLICTS} times while it was being updated`);
}
