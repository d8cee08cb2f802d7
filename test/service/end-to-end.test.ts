import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it } from "vitest";
import { updateClient } from "../../functions/lib/clients.ts";
import { assess } from "../../shared/index.ts";
import { readPdf } from "../support/pdf.ts";
import { example } from "../support/projects.ts";
import { house, sha256, sharedStack, signed, startNode, startReceiver, until } from "./support.ts";

const stack = sharedStack({ realPrinter: true });

it("goes from a signed webhook to the text of the downloaded PDF, whose attachments give the result again", async () => {
  const project = example("dbn-apartments");
  const body = JSON.stringify(project);
  const headers = signed(stack.webhookSecret, "msg_1", body);
  const { status, body: run } = await stack.anonymous.call("POST", `/v1/webhooks/${stack.clientId}`, { body, headers });
  expect(status).toBe(201);
  await stack.idle();

  const bytes = await stack.download(run.links.passports["dbn-2006"]);
  const { pages, pdf } = await readPdf(bytes);
  for (const words of [project.project.name, run.id, "ДБН В.2.6-31:2006"]) expect(pages[0]).toContain(words);
  expect(pages[0]).toMatch(/енергетичний паспорт/i);
  expect((await stack.anonymous.get(`${run.links.verify}?sha256=${sha256(bytes)}`)).file.matches).toBe(true);

  const attached = Object.values(await pdf.getAttachments()).map(({ content }: any) =>
    JSON.parse(Buffer.from(content).toString()),
  );
  expect(attached).toEqual([project, run.result]);
  expect(assess(attached[0])).toEqual(run.result);
});

it("keeps markup in every text field as text, in the API, the callbacks and the PDF", async () => {
  const markup = (field) => `<b>${field}</b>&lt;"'`;
  const receiver = await startReceiver();
  const client = await stack.addClient({
    callbackUrl: receiver.url,
    profile: { name: markup("profile"), minResistance: { wall: 3 } },
  });
  const marked = (...fields) => Object.fromEntries(fields.map((field) => [field, markup(field)]));
  const project = house({
    ...marked("name", "address", "reference", "permit"),
    designer: { ...marked("phone", "responsible"), name: markup("office") },
  });
  Object.assign(project.constructions[0], { id: markup("wall") });
  Object.assign(project.constructions[0].layers[0], { name: markup("layer") });
  Object.assign(project.elements[0], { id: markup("element"), construction: markup("wall") });

  const { id, links } = await client.submit(project, { "idempotency-key": markup("key") });
  await client.call("POST", `${links.self}/revocation`, { body: { reason: markup("reason") } });
  await stack.idle();

  const listed = await client.call("GET", `/v1/runs?permit=${encodeURIComponent(markup("permit"))}`);
  expect(listed.body.runs).toMatchObject([{ id, project: marked("name", "reference", "permit"), revocation: marked("reason") }]);
  expect(Object.fromEntries(listed.headers)).toMatchObject({
    "content-type": "application/json; charset=utf-8",
    "x-content-type-options": "nosniff",
  });
  expect(await client.get(links.project)).toEqual(project);
  expect(receiver.events(id).find(({ type }) => type === "passport.revoked").data).toMatchObject(
    marked("permit", "reference", "reason"),
  );

  const text = (await readPdf(await client.download(links.passports["dbn-2006"]))).text.replaceAll(" ", "");
  for (const field of [
    "name",
    "address",
    "reference",
    "permit",
    "phone",
    "responsible",
    "office",
    "wall",
    "layer",
    "element",
    "profile",
  ])
    expect(text).toContain(markup(field));
});

it("the example portal submits, verifies the callback and files the passport", async () => {
  const client = await stack.addClient();
  const OUT = join(stack.dataDir, "portal");
  const env = {
    THERMOPASS_URL: stack.url,
    THERMOPASS_KEY: client.apiKey,
    THERMOPASS_SECRET: client.webhookSecret,
    PORT: "0",
    OUT,
  };
  const portal = startNode(["examples/portal/portal.js"], env);
  const [url] = /http:\S+/.exec(await portal.firstLine())!;
  await updateClient(stack.services.table, client.clientId, { callbackUrl: `${url}/callbacks` });

  const { runId, verdict } = await (await fetch(`${url}/applications`, { method: "POST", body: JSON.stringify(house()) })).json();
  expect(verdict).toBe("fail");
  await until(() => portal.stdout.includes(`passport.issued ${runId}`));
  expect(sha256(await readFile(join(OUT, `${runId}-dbn-2006.pdf`)))).toBe(
    (await client.get(`/v1/runs/${runId}`)).passports[0].sha256,
  );

  const forged = { method: "POST", body: "{}", headers: signed(stack.webhookSecret, "evt_1", "{}") };
  expect((await fetch(`${url}/callbacks`, forged)).status).toBe(401);
});
