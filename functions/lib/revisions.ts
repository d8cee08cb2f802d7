import { digest } from "./hash.ts";
import { STAMP } from "./records.ts";
import { parsePosition, positionOf, type RunRecord } from "./run.ts";
import type { Item, Key, Table } from "./table.ts";

/**
 * The runs of one client, permit and project reference form a chain: one item with the set of their positions.
 * Adding to a set needs no lock and can be repeated, and who supersedes whom is read from its order and stored nowhere else.
 */

/** At 53 bytes each, this leaves room under DynamoDB's 400 KB for those that arrive together at the limit. */
export const MOST_REVISIONS = 1000;

type ChainOwner = Pick<RunRecord, "clientId" | "project">;

export interface Revision {
  number: number;
  supersedes?: string | undefined;
  supersededBy?: string | undefined;
  supersededAt?: string | undefined;
}

function chainKey({ clientId, project: { permit, reference } }: ChainOwner): Key | undefined {
  return permit === undefined ? undefined : { pk: `chain_${digest(clientId, permit, reference)}`, sk: "chain" };
}

const positionsIn = (item: Item | undefined): string[] => ((item?.positions as string[] | undefined) ?? []).toSorted();

/** Oldest first. */
export async function readChain(table: Table, owner: ChainOwner): Promise<string[]> {
  const key = chainKey(owner);
  return key ? positionsIn(await table.get(key)) : [];
}

export async function joinChain(table: Table, run: RunRecord): Promise<string[]> {
  const key = chainKey(run);
  if (!key) return [];
  const expression = "SET #format = :format, #engineVersion = :engineVersion ADD #positions :positions";
  return positionsIn(await table.update(key, { expression, values: { ...STAMP, positions: [positionOf(run)] } }));
}

/** A run that has not yet joined its chain is placed where it will stand. */
export function revisionIn(chain: readonly string[], run: RunRecord): Revision | undefined {
  if (run.project.permit === undefined) return undefined;
  const own = positionOf(run);
  const earlier = chain.filter((position) => position < own);
  const [before, after] = [earlier.at(-1), chain.find((position) => position > own)].map((position) =>
    position === undefined ? undefined : parsePosition(position),
  );
  return { number: earlier.length + 1, supersedes: before?.id, supersededBy: after?.id, supersededAt: after?.createdAt };
}

export async function readRevision(table: Table, run: RunRecord): Promise<Revision | undefined> {
  return revisionIn(await readChain(table, run), run);
}
