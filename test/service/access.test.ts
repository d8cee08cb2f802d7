import { describe, expect, it } from "vitest";
import { revokeClient, rotateClient, updateClient } from "../../functions/lib/clients.ts";
import { errorFields } from "../../functions/lib/error-fields.ts";
import { caller } from "../support/stack.ts";
import {
  filesUnder,
  HOUR,
  house,
  insulatedHouse,
  MINUTE,
  ownStack,
  sha256,
  sharedStack,
  signed,
  startReceiver,
} from "./support.ts";

const stack = sharedStack();
const body = JSON.stringify(house());
const hook = async (on, clientId, headers, sent = body) =>
  (await on.anonymous.call("POST", `/v1/webhooks/${clientId}`, { body: sent, headers })).status;

function routesOf({ id }, callbackId) {
  const reads = ["", "/passports/dbn-2006", "/result", "/project", "/submission", "/changes", "/callbacks"];
  const writes = ["/revocation", "/passports/dbn-2006/retry", `/callbacks/${callbackId}/resend`];
  return [
    ...reads.map((path) => ["GET", `/v1/runs/${id}${path}`]),
    ...writes.map((path) => ["POST", `/v1/runs/${id}${path}`, { body: { reason: "Not mine" } }]),
  ];
}

describe("another client", () => {
  it("finds a run exactly as absent as one that never was, on every route", async () => {
    const [owner, stranger] = [await stack.addClient({ callbackUrl: (await startReceiver()).url }), await stack.addClient()];
    await owner.submit(house({ permit: "P-1" }));
    const run = await owner.submit(house({ permit: "P-1" }));
    const own = await stranger.submit(house({ permit: "P-1" }));
    await stack.idle();
    const { callbacks } = await owner.get(run.links.callbacks);
    const absent = (await stranger.call("GET", `/v1/runs/run_${"0".repeat(24)}`)).body;

    for (const route of [...routesOf(run, callbacks[0].id), ["GET", `${own.links.self}/changes?since=${run.id}`]])
      expect((await stranger.call(...route)).body, route[1]).toEqual({ ...absent, status: 404, requestId: expect.any(String) });
    expect((await stranger.get("/v1/runs?permit=P-1")).runs.map(({ id }) => id)).toEqual([own.id]);
    expect((await owner.get(run.links.self)).validity).toBe("valid");
  });

  it("gets nothing from a cursor that is not its own", async () => {
    const [owner, stranger] = [await stack.addClient(), await stack.addClient()];
    await Promise.all([owner.submit(house()), owner.submit(house())]);
    const { nextCursor } = await owner.get("/v1/runs?limit=1");
    const { status, text } = await stranger.call("GET", `/v1/runs?limit=1&cursor=${nextCursor}`);
    expect([status, text.includes("run_")]).toEqual([400, false]);
  });
});

describe("a key", () => {
  it("opens nothing if it is altered, or joined to another client's id", async () => {
    const [first, second] = [await stack.addClient(), await stack.addClient()];
    const run = await first.submit(house());
    const spliced = first.apiKey.slice(0, 21) + second.apiKey.slice(21);
    for (const key of [undefined, "tpk_", spliced, `${first.apiKey.slice(0, -1)}g`, sha256(first.apiKey), first.webhookSecret]) {
      const { status, headers } = await caller(stack.url, key).call("GET", run.links.self);
      expect([status, headers.get("www-authenticate")]).toEqual([401, "Bearer"]);
    }
  });

  it("and its secret open nothing once the client is revoked, but its passports still verify", async () => {
    const client = await stack.addClient();
    const run = await client.submit(house());
    await revokeClient(stack.services.table, client.clientId, Date.now());
    const others = [
      ["GET", "/v1/runs"],
      ["GET", "/v1/client"],
      ...["/v1/runs", "/v1/checks"].map((path) => ["POST", path, { body }]),
    ];
    for (const route of [...routesOf(run, "evt"), ...others]) expect((await client.call(...route)).status, route[1]).toBe(401);
    expect(await hook(stack, client.clientId, signed(client.webhookSecret, "a", body))).toBe(401);
    expect((await stack.anonymous.get(run.links.verify)).status).toBe("valid");
  });

  it("and its secret overlap with the new ones for as long as the rotation says", async () => {
    const own = await ownStack();
    const old = await own.addClient();
    const fresh = await rotateClient(own.services.table, old.clientId, 2 * HOUR, Date.now());
    const statuses = async ({ apiKey, webhookSecret }) => [
      (await caller(own.url, apiKey).call("GET", "/v1/runs")).status,
      await hook(own, old.clientId, signed(webhookSecret, "a", body)),
    ];
    await own.advance(HOUR);
    expect([...(await statuses(old)), ...(await statuses(fresh))]).toEqual([200, 201, 200, 201]);
    await own.advance(HOUR);
    expect([...(await statuses(old)), ...(await statuses(fresh))]).toEqual([401, 401, 200, 201]);
  });
});

describe("a webhook", () => {
  it("is refused unless its id, time and body are all as signed, by that client, just now", async () => {
    const [client, other] = [await stack.addClient(), await stack.addClient()];
    const { clientId, webhookSecret } = client;
    const good = signed(webhookSecret, "a", body);
    const refused = {
      unsigned: [clientId, {}],
      stale: [clientId, signed(webhookSecret, "a", body, new Date(Date.now() - 6 * MINUTE))],
      early: [clientId, signed(webhookSecret, "a", body, new Date(Date.now() + 10 * MINUTE))],
      "altered body": [clientId, good, body.replace("0.05", "0.15")],
      "altered id": [clientId, { ...good, "webhook-id": "b" }],
      "altered time": [clientId, { ...good, "webhook-timestamp": String(Number(good["webhook-timestamp"]) + 1) }],
      "cut signature": [clientId, { ...good, "webhook-signature": "v1," }],
      "another's secret": [clientId, signed(other.webhookSecret, "a", body)],
      "another's route": [other.clientId, good],
      "no such client": ["nobody", good],
      "a key instead": [clientId, { authorization: `Bearer ${client.apiKey}` }],
    };
    for (const [name, [id, headers, sent]] of Object.entries(refused))
      expect(await hook(stack, id, headers, sent), name).toBe(401);
    expect([(await client.get("/v1/runs")).runs, (await other.get("/v1/runs")).runs]).toEqual([[], []]);
    expect(await hook(stack, clientId, good)).toBe(201);
  });
});

it("lets exactly a client's limit through in a minute, and tells the rest when to return", async () => {
  let time = Date.parse("2030-01-01T10:00:45Z");
  const own = await ownStack({ wrapServices: (services) => ({ ...services, now: () => time }) });
  const [limited, other] = [await own.addClient({ rateLimit: 5 }), await own.addClient({ rateLimit: 5 })];
  const answers = await Promise.all(Array.from({ length: 12 }, () => limited.call("GET", "/v1/client")));
  const refused = answers.filter(({ status }) => status === 429);
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(5);
  expect(refused.map(({ headers }) => headers.get("retry-after"))).toEqual(Array(7).fill("15"));
  expect(await hook(own, limited.clientId, signed(limited.webhookSecret, "a", body))).toBe(429);
  expect((await other.call("GET", "/v1/client")).status).toBe(200);
  time += 15_000;
  expect((await limited.call("GET", "/v1/client")).status).toBe(200);
});

describe("a client's profile", () => {
  const profile = { name: "City rules", minResistance: { wall: 6 } };
  const wallCheck = ({ assessments }) =>
    assessments[0].checks.find(({ id, subject }) => id === "profile-resistance" && subject === "walls");

  it("adds checks that name it, to checks and to runs, and stays with the run", async () => {
    const client = await stack.addClient({ profile });
    const run = await client.submit(insulatedHouse(), { "idempotency-key": "a" });
    const expected = { status: "fail", actual: expect.closeTo(5.652, 3), limit: 6, clause: "City rules" };
    expect(wallCheck(run.result)).toMatchObject(expected);
    expect(wallCheck((await client.call("POST", "/v1/checks", { body: insulatedHouse() })).body)).toMatchObject(expected);

    await updateClient(stack.services.table, client.clientId, { profile: undefined });
    for (const kept of [await client.get(run.links.self), await client.submit(insulatedHouse(), { "idempotency-key": "a" })])
      expect(kept).toMatchObject({ profile, verdict: "fail", result: run.result });
    expect(wallCheck((await client.submit(insulatedHouse())).result)).toBeUndefined();
  });

  it("cannot be replaced by a submission", async () => {
    const client = await stack.addClient({ profile });
    const inBody = await client.call("POST", "/v1/runs", { body: { ...insulatedHouse(), profile: { name: "Mine" } } });
    const inQuery = await client.call("POST", "/v1/runs?profile=none", { body: insulatedHouse() });
    expect([inBody.status, inQuery.status]).toEqual([422, 400]);
  });
});

describe("what is written down", () => {
  it("holds no API key anywhere, and the log names runs but no secret, token or address", async () => {
    const [own, receiver] = [await ownStack(), await startReceiver()];
    const client = await own.addClient({ callbackUrl: receiver.url });
    receiver.answer = (response) => response.destroy();
    const run = await client.submit(house({ address: "12 Private Lane", name: "Private name" }));
    await client.call("POST", "/v1/runs", { body: house({ work: "12 Private Lane" }) });
    await own.idle();
    await own.anonymous.get(run.links.verify);

    const files = await filesUnder(own.dataDir);
    for (const [path, bytes] of files)
      for (const key of [own.apiKey, client.apiKey]) expect(bytes.includes(key.slice(-64)), path).toBe(false);
    const log = String(files.get(`${own.dataDir}/service.log`));
    for (const secret of [client.webhookSecret.slice(6), run.links.verify.split("/").at(-1), "Private", "127.0.0.1"])
      expect(log).not.toContain(secret);
    const lines = log
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    const aboutRun = lines.filter(({ runId }) => runId === run.id).map(({ message }) => message);
    expect(new Set(aboutRun)).toEqual(new Set(["request", "passport issued", "callback pending"]));
  });

  it("keeps an error's kind and place, without the texts and addresses in its message", () => {
    const fields = errorFields(new TypeError('connect 10.1.2.3 or fe80::1 at https://portal.example/a?b for "12 Private\nLane"'));
    expect(fields).toMatchObject({ error: "TypeError", cause: "connect … or … at … for …" });
    expect(fields.stack).toContain("access.test.ts");
    expect(fields.stack).not.toMatch(/Private|portal/);
  });
});
