import writeExcelFile, { type Cell, type Feature } from "write-excel-file/universal";
import { getOrderOfSiblings, insertElementMarkupAccordingToOrderOfSiblings, sanitizeTextContent } from "write-excel-file/utility";

export type OutCell = Exclude<Cell, string | number | boolean | Date>;

export interface DropDown {
  /** Such as C3:C500. */
  range: string;
  /** A range that holds the values, or the values in quotes. */
  source: string;
  /** Whether other values may be typed too. */
  isOpen: boolean;
}

export interface OutSheet {
  name: string;
  rows: OutCell[][];
  widths: number[];
  frozenRows: number;
  dropDowns?: DropDown[];
}

export const STYLES = {
  heading: { fontWeight: "bold", backgroundColor: "#E3EBF3", wrap: true, alignVertical: "top" },
  required: { fontWeight: "bold", backgroundColor: "#B9CFE5", wrap: true, alignVertical: "top" },
  key: { textColor: "#666666", fontSize: 9 },
  input: { borderColor: "#B9CFE5", borderStyle: "thin", align: "left" },
  prose: { wrap: true, alignVertical: "top" },
} as const;

const LONGEST_TEXT = 32_000;

/** Characters that XML cannot hold are written as Excel writes them. */
function escaped(text: string): string {
  const code = (character: string): string => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.slice(0, LONGEST_TEXT).replace(/_(?=x[\dA-Fa-f]{4}_)|(?![\t\n])[\p{Cc}\ufffd-\uffff]/gu, code);
}

/** Text is stored and formatted as text, so that `=1+1` is no formula, not even after its cell is edited. */
export function cell(value: string | number | undefined, style?: object): OutCell {
  if (typeof value === "number") return { value, type: Number, ...style };
  return value ? { value: escaped(value), type: String, format: "@", ...style } : style && { ...style };
}

function validation({ range, source, isOpen }: DropDown): string {
  const attributes = `type="list" allowBlank="1" showErrorMessage="${isOpen ? 0 : 1}" sqref="${range}"`;
  return `<dataValidation ${attributes}><formula1>${sanitizeTextContent(source)}</formula1></dataValidation>`;
}

function dropDownsFeature(sheets: readonly OutSheet[]): Feature<Blob> {
  const part = "xl/worksheets/sheet{id}.xml";
  const transform = (xml: string, _options: unknown, { sheetIndex }: { sheetIndex: number }): string => {
    const dropDowns = sheets[sheetIndex]?.dropDowns ?? [];
    if (dropDowns.length === 0) return xml;
    const markup = `<dataValidations count="${dropDowns.length}">${dropDowns.map(validation).join("")}</dataValidations>`;
    return insertElementMarkupAccordingToOrderOfSiblings(xml, markup, getOrderOfSiblings(part, "worksheet") ?? [], "worksheet");
  };
  return { files: { transform: { [part]: { transform } } } };
}

export async function writeSheets(sheets: readonly OutSheet[]): Promise<Uint8Array> {
  const contents = sheets.map(({ name, rows, widths, frozenRows }) => ({
    sheet: name,
    data: rows,
    columns: widths.map((width) => ({ width })),
    ...(frozenRows > 0 && { stickyRowsCount: frozenRows }),
  }));
  const blob = await writeExcelFile(contents, {
    fontFamily: "Calibri",
    fontSize: 11,
    features: [dropDownsFeature(sheets)],
  }).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
