import { randomBytes } from "node:crypto";
import type { Profile } from "../../shared/assessment/profile.ts";
import { randomHex, sameSecret, sha256 } from "./hash.ts";
import { changeRecord, createRecord, parseRecord, readRecord, type RecordKind } from "./records.ts";
import { queryAll, type Table } from "./table.ts";
import { iso } from "./time.ts";

export interface ClientSettings {
  name: string;
  /** Requests a minute. */
  rateLimit?: number | undefined;
  callbackUrl?: string | undefined;
  profile?: Profile | undefined;
}

/** An API key and the webhook secret that was issued with it. */
export interface Credential {
  createdAt: string;
  expiresAt?: string;
  /** SHA-256 is enough, as a key is 256 random bits and no password. */
  keyHash: string;
  /** Kept as it is, to sign and verify with. */
  webhookSecret: string;
}

export interface Client extends ClientSettings {
  id: string;
  rateLimit: number;
  createdAt: string;
  revokedAt?: string;
  /** Newest first. */
  credentials: Credential[];
}

/** The only time that the key exists outside its owner's hands. */
export interface Issued {
  client: Client;
  apiKey: string;
  webhookSecret: string;
}

export class ClientError extends Error {
  override readonly name = "ClientError";
}

const DEFAULT_RATE_LIMIT = 600;
const MOST_CREDENTIALS = 50;
const CLIENT_ID = /^cl_[0-9a-f]{16}$/;
/** A key begins with its client's id, so that one consistent read finds it and a revocation holds at once. */
const API_KEY = /^tpk_([0-9a-f]{16})_[0-9a-f]{64}$/;

const CLIENTS: RecordKind<Client> = { key: (id) => ({ pk: "clients", sk: id }) };

const newApiKey = (clientId: string): string => `tpk_${clientId.slice(3)}_${randomHex(32)}`;
const newWebhookSecret = (): string => `whsec_${randomBytes(32).toString("base64")}`;

export function liveCredentials({ credentials }: Client, now: number): Credential[] {
  return credentials.filter(({ expiresAt }) => expiresAt === undefined || expiresAt > iso(now));
}

/** Newest first. More than one while a rotation overlaps. */
export function webhookSecrets(client: Client, now: number): string[] {
  return [...new Set(liveCredentials(client, now).map(({ webhookSecret }) => webhookSecret))];
}

export async function findClient(table: Table, id: string): Promise<Client | undefined> {
  return CLIENT_ID.test(id) ? readRecord(table, CLIENTS, id) : undefined;
}

export async function findClientByKey(table: Table, apiKey: string, now: number): Promise<Client | undefined> {
  const client = await findClient(table, `cl_${API_KEY.exec(apiKey)?.[1]}`);
  const hash = sha256(apiKey);
  return client && liveCredentials(client, now).some(({ keyHash }) => sameSecret(keyHash, hash)) ? client : undefined;
}

export async function listClients(table: Table): Promise<Client[]> {
  const clients: Client[] = [];
  for await (const item of queryAll(table, { keys: "#pk = :pk", values: { pk: "clients" } })) clients.push(parseRecord(item));
  return clients.sort((a, b) => a.createdAt.localeCompare(b.createdAt));
}

export async function addClient(table: Table, settings: ClientSettings, now: number): Promise<Issued> {
  const id = `cl_${randomHex(8)}`;
  const [apiKey, webhookSecret, createdAt] = [newApiKey(id), newWebhookSecret(), iso(now)];
  const credentials = [{ createdAt, keyHash: sha256(apiKey), webhookSecret }];
  const client = { ...settings, id, rateLimit: settings.rateLimit ?? DEFAULT_RATE_LIMIT, createdAt, credentials };
  // The id is random, so a put that is refused can only be the SDK's repeat of one that took effect.
  await createRecord(table, CLIENTS, id, client);
  return { client, apiKey, webhookSecret };
}

async function changeClient(table: Table, id: string, change: (client: Client) => void): Promise<Client> {
  const outcome = await changeRecord(table, CLIENTS, id, (client) => {
    if (client.revokedAt) throw new ClientError(`client ${id} was revoked on ${client.revokedAt}`);
    change(client);
    return true;
  });
  if (!outcome) throw new ClientError(`there is no client ${id}`);
  return outcome.value;
}

/** A setting given as undefined is removed. */
export function updateClient(table: Table, id: string, settings: Partial<ClientSettings>): Promise<Client> {
  return changeClient(table, id, (client) => Object.assign(client, settings));
}

async function issue(table: Table, id: string, now: number, prepare: (client: Client) => string): Promise<Issued> {
  const apiKey = newApiKey(id);
  let webhookSecret = "";
  const changed = await changeClient(table, id, (client) => {
    webhookSecret = prepare(client);
    const credential = { createdAt: iso(now), keyHash: sha256(apiKey), webhookSecret };
    client.credentials = [credential, ...liveCredentials(client, now)].slice(0, MOST_CREDENTIALS);
  });
  return { client: changed, apiKey, webhookSecret };
}

/** A new key and secret. The earlier ones work for `overlap` milliseconds more, unless they were to end sooner. */
export function rotateClient(table: Table, id: string, overlap: number, now: number): Promise<Issued> {
  const end = iso(now + overlap);
  return issue(table, id, now, ({ credentials }) => {
    for (const old of credentials) if (old.expiresAt === undefined || old.expiresAt > end) old.expiresAt = end;
    return newWebhookSecret();
  });
}

/** One more key, with the same webhook secret. The earlier keys stay. */
export function addApiKey(table: Table, id: string, now: number): Promise<Issued> {
  return issue(table, id, now, (client) => webhookSecrets(client, now)[0] ?? newWebhookSecret());
}

/** Erases its keys and secrets. Its runs stay, and their passports can still be verified. */
export function revokeClient(table: Table, id: string, now: number): Promise<Client> {
  return changeClient(table, id, (client) => Object.assign(client, { revokedAt: iso(now), credentials: [] }));
}
