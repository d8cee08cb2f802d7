/** JSON pointers (RFC 6901): how errors, missing inputs and remedies name a field. */

export function toPointer(path: readonly PropertyKey[]): string {
  return path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}

export function toPath(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function child(parent: unknown, key: string): unknown {
  const isOwn = typeof parent === "object" && parent !== null && Object.hasOwn(parent, key);
  return isOwn ? (parent as Record<string, unknown>)[key] : undefined;
}

export function valueAt(root: unknown, pointer: string): unknown {
  return toPath(pointer).reduce(child, root);
}

function replaced(parent: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  const next = replaced(child(parent, key), rest, value);
  return Array.isArray(parent) ? parent.with(Number(key), next) : { ...(parent as object), [key]: next };
}

/** A copy with one value changed. Everything off the path is shared with the original, which stays as it was. */
export function withValue<Root>(root: Root, pointer: string, value: unknown): Root {
  return replaced(root, toPath(pointer), value) as Root;
}
