import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { verificationPage } from "../../functions/api/verification/page.tsx";
import { openBrowser } from "../support/browser.ts";
import { house, insulatedHouse, sha256, sharedStack } from "./support.ts";

const stack = sharedStack();

async function issued(project, client = stack) {
  const run = await client.submit(project);
  await stack.idle();
  return { ...run, pdf: await client.download(run.links.passports["dbn-2006"]) };
}

const revoke = ({ links }, reason) => stack.call("POST", `${links.self}/revocation`, { body: { reason } });
const html = (url, headers?) => stack.anonymous.call("GET", url, { headers: { accept: "text/html", ...headers } });
const headline = ({ text, body }: any) => /class="banner (\w+)".*?<h1>(.*?)<\/h1>/.exec(text ?? body)!.slice(1);

it("goes from valid to superseded to revoked, with verdict, class, date and hash throughout", async () => {
  const first = await issued(house({ permit: "P" }));
  const { energyClass } = first.result.assessments[0];
  const facts = { verdict: "fail", registeredAt: first.createdAt, passports: [{ energyClass, sha256: sha256(first.pdf) }] };
  expect(await stack.anonymous.get(first.links.verify)).toMatchObject({ status: "valid", ...facts });
  expect(headline(await html(first.links.verify))).toEqual(["bad", "The building does NOT meet the requirements"]);

  const second = await issued(insulatedHouse({ permit: "P" }));
  expect(await stack.anonymous.get(first.links.verify)).toMatchObject({
    status: "superseded",
    supersededAt: second.createdAt,
    ...facts,
  });
  expect(headline(await html(first.links.verify))).toEqual(["doubt", "This passport is superseded"]);
  expect(headline(await html(second.links.verify))).toEqual(["doubt", "Compliance is NOT shown: data is missing"]);

  await revoke(second, "Wrong drawings");
  expect(headline(await html(second.links.verify))).toEqual(["bad", "This passport is revoked"]);
  expect((await stack.anonymous.get(first.links.verify)).status, "a revocation revives nothing").toBe("superseded");
  await revoke(first, "Wrong drawings");
  expect(await stack.anonymous.get(first.links.verify)).toMatchObject({ status: "revoked", ...facts });
});

it("is green only for a pass that stands and a file that does not differ", () => {
  const at = "2030-01-01T00:00:00.000Z";
  const pass = { status: "valid", verdict: "pass", registeredAt: at, passports: [{ standard: "dbn-2006", verdict: "pass" }] };
  const isGreen = (more) => /class="[^"]*good/.test(verificationPage({ ...pass, ...more }, new URLSearchParams()).body!);
  expect([{}, { file: { matches: true } }].map(isGreen)).toEqual([true, true]);
  const others = [{ status: "revoked", revokedAt: at }, { status: "superseded", supersededAt: at }, { file: { matches: false } }];
  expect(others.map(isGreen)).toEqual([false, false, false]);
});

it("says beside the verdict that the edition was replaced", async () => {
  const { links } = await issued(house());
  const { text, body }: any = await html(`${links.verify}?lang=en`);
  expect(text ?? body).toContain("This edition was replaced in 2016");
});

it("needs a reason to revoke, and keeps the first", async () => {
  const run = await issued(house());
  for (const reason of [undefined, " ", 7, "x".repeat(1001)])
    expect((await revoke(run, reason)).body).toMatchObject({ status: 422, errors: [{ pointer: "/reason" }] });
  expect((await stack.call("POST", `${run.links.self}/revocation`, { body: "{" })).status).toBe(400);
  await revoke(run, "First");
  expect((await revoke(run, "Second")).body).toMatchObject({ validity: "revoked", revocation: { reason: "First" } });
});

it("shows no name, address, designer or reason, and no way to a newer revision", async () => {
  const general = { name: "Private house", address: "Private Lane", designer: { name: "Private office" }, permit: "Q" };
  const [run, newer] = [await issued(house(general)), await issued(house(general))];
  await revoke(run, "Private reason");
  for (const { text } of [await html(run.links.verify), await stack.anonymous.call("GET", run.links.verify)])
    expect(text).not.toMatch(new RegExp(`Private|${newer.id}`));
});

it("opens for no token but the whole one, which the run's id does not give", async () => {
  const { id, links } = await issued(house());
  const token = Buffer.from(links.verify.split("/").at(-1), "base64url");
  const flipped = [...token.keys()].map((at) => token.map((byte, index) => (index === at ? byte ^ 1 : byte)));
  expect(token).toHaveLength(12 + 16);
  for (const guess of [
    id,
    ...[token.subarray(0, 12), token.subarray(0, 27), ...flipped].map((bytes) => bytes.toString("base64url")),
  ])
    expect((await stack.anonymous.call("GET", `/verify/${guess}`)).status).toBe(404);
  expect(headline(await html("/verify/nothing"))).toEqual(["bad", "No such passport was issued here"]);
});

it("tells whether a hash is that of the PDF issued, with or without the token", async () => {
  const [run, other] = [await issued(house()), await issued(house())];
  const fileOf = async (hash) => (await stack.anonymous.get(`${run.links.verify}?sha256=${hash}`)).file;
  expect(await fileOf(sha256(run.pdf).toUpperCase())).toEqual({ matches: true, standard: "dbn-2006" });
  for (const hash of [sha256(other.pdf), "abc", ""]) expect(await fileOf(hash)).toEqual({ matches: false });
  expect(await stack.anonymous.get(`/verify/sha256/${sha256(run.pdf)}`)).toMatchObject({
    runId: run.id,
    file: { matches: true },
  });
  expect((await stack.anonymous.call("GET", `/verify/sha256/${sha256("forged")}`)).status).toBe(404);
});

it("speaks the browser's language, unless the link names another", async () => {
  const { links } = await issued(house());
  const headers = { "accept-language": "de-CH, uk-UA;q=0.8, en;q=0.5" };
  expect(headline(await html(links.verify, headers))[1]).toBe("Будівля НЕ відповідає вимогам");
  expect(headline(await html(`${links.verify}?lang=ru`, headers))[1]).toBe("Здание НЕ соответствует требованиям");
});

describe("in a browser", () => {
  let opened;
  let page;
  beforeAll(async () => {
    opened = await openBrowser();
    page = await opened.browser.newPage();
  });
  afterAll(() => opened.stop());

  it("compares the file that the visitor chooses", async () => {
    const { links, pdf } = await issued(house());
    const choose = async (bytes) => {
      const file = join(stack.dataDir, `${sha256(bytes)}.pdf`);
      await writeFile(file, bytes);
      const input = await page.$("#file");
      await Promise.all([page.waitForNavigation(), input.uploadFile(file)]);
      return page.$eval(".banner", (banner) => banner.textContent);
    };
    await page.goto(links.verify);
    expect(await choose(pdf)).toContain("Your file is the one issued");
    expect(await choose(Buffer.concat([pdf, Buffer.from(" ")]))).toContain("Your file is NOT the one issued");
  });

  it("shows markup as text, fits a phone and has no fault that axe finds", async () => {
    const markup = (field) => `</dd><img src=x class=injected>"'${field}`;
    const client = await stack.addClient({ name: markup("client"), profile: { name: markup("profile") } });
    const { links } = await issued(house({ permit: markup("permit"), reference: markup("reference") }), client);
    await page.setViewport({ width: 320, height: 640 });
    await page.goto(`${links.verify}?${new URLSearchParams({ sha256: markup("hash"), [markup("key")]: "1" })}`);
    const text = await page.evaluate(() => document.body.innerText);
    for (const field of ["client", "profile", "permit", "reference"]) expect(text).toContain(markup(field));
    expect(await page.$("img")).toBeNull();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    await page.evaluate(axe.source);
    expect(await page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);
  });
});
