import { readdirSync, readFileSync } from "node:fs";
import ExcelJS from "exceljs";
import { readProject, readReadings, UnreadableFileError } from "../../shared/intake/index.ts";

const bytesOf = (content) => (typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content));

export const read = (content, fileName?, options = {}): Promise<any> => readProject(bytesOf(content), { fileName, ...options });

export const readings = (content, options = {}): Promise<any> =>
  readReadings(bytesOf(content), { fileName: "readings.csv", ...options });

/** The error with which a file is refused. */
export async function refusal(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof UnreadableFileError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`Not refused: ${JSON.stringify(outcome)}`);
}

/** Text in a single-byte code page. */
export function encoded(text, encoding) {
  const alphabet = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from([...text], (letter) => alphabet.indexOf(letter));
}

export const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a BOM": (text) => Buffer.from(text, "utf16le"),
  "Windows-1251": (text) => encoded(text, "windows-1251"),
};

export async function opened(bytes) {
  return new ExcelJS.Workbook().xlsx.load(Buffer.from(bytes) as any);
}

/** A workbook written by another library, from rows by sheet name, after any `edit`. */
export async function workbookOf(sheets, edit = (_book) => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries<any>(sheets)) book.addWorksheet(name).addRows(rows);
  edit(book);
  return book.xlsx.writeBuffer();
}

/** Every project in examples/ and test/cases/, as [name, project]. */
export const PROJECTS = ["../../examples/", "../cases/"].flatMap((folder) =>
  readdirSync(new URL(folder, import.meta.url))
    .filter((name) => name.endsWith(".json") && !/\.(expected|schema)\.json$/.test(name))
    .map((name) => [
      folder.replaceAll("../", "") + name,
      JSON.parse(readFileSync(new URL(folder + name, import.meta.url), "utf8")),
    ])
    .filter(([, project]) => project.schemaVersion !== undefined),
);
