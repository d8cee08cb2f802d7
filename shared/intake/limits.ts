const MB = 1024 * 1024;

/** What a reader refuses before it spends time or memory. docs/files.md states them. */
export const LIMITS = {
  /** Of any file, unless the caller sets `maxBytes`. */
  bytes: 256 * MB,
  /** Of the formats that are held whole in memory as a tree. */
  jsonBytes: 32 * MB,
  yamlBytes: 8 * MB,
  csvBytes: 8 * MB,
  unzippedBytes: 64 * MB,
  zipEntries: 1000,
  nesting: 32,
  rows: 65_000,
  columns: 500,
  yamlAliases: 10_000,
  /** Values in a YAML document once its aliases are written out. */
  yamlValues: 2_000_000,
};

export function megabytes(bytes: number): string {
  return `${Number((bytes / MB).toPrecision(3))} MB`;
}
