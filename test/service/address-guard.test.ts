import { describe, expect, it } from "vitest";
import { checkCallbackUrl, guardedLookup } from "../../functions/notify/address-guard.ts";
import { post } from "../../functions/notify/post.ts";
import { startReceiver } from "./support.ts";

const [deployed, local] = [{ allowLoopback: false }, { allowLoopback: true }];

const LOOPBACK = ["127.0.0.1", "127.8.9.10", "::1", "::ffff:127.0.0.1"];
// prettier-ignore
const NEVER = [
  "10.0.0.1", "172.16.0.1", "172.31.255.255", "192.168.1.1", "169.254.1.1", "100.64.0.1", "0.0.0.0", "224.0.0.1", "255.255.255.255",
  "198.18.0.1", "::", "fe80::1", "fc00::1", "fd12::1", "fec0::1", "ff02::1", "::ffff:10.0.0.1", "64:ff9b::a00:1", "2002:a00:1::", "::7f00:1:1",
];
const PUBLIC = ["93.184.215.14", "172.32.0.1", "2606:2800:21f:cb07::1"];

const urlOf = (address) => `https://${address.includes(":") ? `[${address}]` : address}/hook`;
const resolvingTo =
  (...addresses) =>
  (_name, done) =>
    done(
      null,
      addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 })),
    );

/** The look-up alone, with a stub for DNS. Nothing connects. */
const lookUp = (policy, ...addresses) =>
  new Promise((resolve, reject) => {
    const lookup = guardedLookup(new URL("https://portal.example"), policy, resolvingTo(...addresses));
    lookup("portal.example", { all: true }, (error, found: any) =>
      error ? reject(error) : resolve(found.map(({ address }) => address)),
    );
  });

describe("an address, written in the URL or found for its name,", () => {
  it.each(NEVER)("%s is refused everywhere", async (address) => {
    for (const policy of [deployed, local]) {
      expect(() => checkCallbackUrl(urlOf(address), policy)).toThrow("not public");
      await expect(lookUp(policy, address)).rejects.toThrow("not public");
    }
  });

  it.each(LOOPBACK)("%s is for the local stack alone", async (address) => {
    expect(() => checkCallbackUrl(urlOf(address), deployed)).toThrow("loopback");
    await expect(lookUp(deployed, address)).rejects.toThrow("loopback");
    expect(await lookUp(local, address)).toEqual([address]);
  });

  it.each(PUBLIC)("%s is admitted, but not beside a private one", async (address) => {
    expect(checkCallbackUrl(urlOf(address), deployed).pathname).toBe("/hook");
    expect(await lookUp(deployed, address)).toEqual([address]);
    await expect(lookUp(deployed, address, "10.0.0.1")).rejects.toThrow("not public");
  });
});

it.each(["https://2130706433/", "https://0x7f.1/", "https://017700000001/", "https://LOCALHOST./", "https://a.localhost/"])(
  "knows %s for loopback",
  (url) => expect(() => checkCallbackUrl(url, deployed)).toThrow("loopback"),
);

it.each([
  "http://portal.example/",
  "http://93.184.215.14/",
  "ftp://portal.example/",
  "https://user:pass@portal.example/",
  "portal",
])("refuses %s even on the local stack", (url) => expect(() => checkCallbackUrl(url, local)).toThrow(/HTTPS|password|not a URL/));

it("refuses at connection time a name that resolves to the test's own receiver", async () => {
  const receiver = await startReceiver();
  const { port } = new URL(receiver.url);
  const resolve = resolvingTo("127.0.0.1");
  expect(await post(`https://portal.example:${port}/`, {}, "{}", { ...deployed, resolve })).toEqual({
    error: "Refused: the address is not public (loopback)",
  });
  expect(await post(receiver.url, {}, "{}", deployed)).toEqual({ error: "Refused: the URL must be HTTPS" });
  expect(receiver.requests).toEqual([]);
  expect(await post(`http://localhost:${port}/`, {}, "{}", { ...local, resolve })).toEqual({ statusCode: 204 });
});
