import { decode } from "./decode.ts";
import { detectFormat } from "./formats.ts";
import { unreadable, type Intake } from "./intake.ts";
import { LIMITS, megabytes } from "./limits.ts";

export { FORMATS } from "./formats.ts";
export { locateFaults, UnreadableFileError, type Intake } from "./intake.ts";
export { fromFile, overlay } from "./overlay.ts";

export interface ReadOptions {
  fileName?: string;
  contentType?: string;
  maxBytes?: number;
  /** Of a text file without a byte-order mark, such as `windows-1251`. */
  encoding?: string;
}

export async function readProject(bytes: Uint8Array, options: ReadOptions = {}): Promise<Intake> {
  const { fileName, contentType, maxBytes = LIMITS.bytes, encoding } = options;
  if (bytes.length > maxBytes) throw unreadable("too-large", `the file is over the limit of ${megabytes(maxBytes)}`);
  const format = detectFormat(bytes, fileName, contentType);
  if (format !== "json") throw unreadable("unsupported", `${format} is not read`);
  const { text, notes } = decode(bytes, encoding);
  return { ...(await import("./json.ts")).readJson(text), notes };
}

export interface ReadingsOptions extends ReadOptions {
  /** Headers by field, such as `{ heat: "Q1, Gcal" }`, where the file's own are not recognised. */
  columns?: Record<string, string>;
}

/** Meter readings from CSV or xlsx, as `{ meterReadings }`, to lay over a project with `overlay`. */
export async function readReadings(_bytes: Uint8Array, _options: ReadingsOptions = {}): Promise<Intake> {
  throw unreadable("unsupported", "readings are not read");
}
