import { createHash, randomBytes, timingSafeEqual } from "node:crypto";

export const SHA256 = /^[0-9a-f]{64}$/;

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** A key for several values, which no other values share whatever characters they hold. */
export function digest(...parts: (string | undefined)[]): string {
  return sha256(JSON.stringify(parts));
}

export function randomHex(bytes: number): string {
  return randomBytes(bytes).toString("hex");
}

/** Takes the same time wherever the two differ. */
export function sameSecret(first: string, second: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(first)), Buffer.from(sha256(second)));
}
