import { PDFArray, PDFContext, PDFDict, PDFName, PDFNumber, PDFObjectParser, PDFRef, type PDFObject } from "@cantoo/pdf-lib";

const XREF_ENTRY_LENGTH = 20;

function bytesOf(object: PDFObject): Uint8Array {
  const bytes = new Uint8Array(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return bytes;
}

/**
 * A PDF as Chromium writes it: one plain cross-reference table. Objects are parsed on demand and changes are appended,
 * because a tagged PDF has an object for every table cell, and loading them all takes longer than printing did.
 */
export class PdfFile {
  readonly context = PDFContext.create();
  readonly catalog: PDFDict;
  readonly #bytes: Buffer;
  readonly #xref: number;
  readonly #firstEntry: number;
  readonly #trailer: PDFDict;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
    this.#xref = Number(/startxref\s+(\d+)\s+%%EOF\s*$/.exec(bytes.subarray(-64).toString("latin1"))?.[1]);
    const [head, size] = /^xref\n0 (\d+)\n/.exec(bytes.toString("latin1", this.#xref, this.#xref + 32)) ?? [];
    if (head === undefined) throw new Error("the browser wrote a PDF without a plain cross-reference table");
    this.#firstEntry = this.#xref + head.length;
    this.#trailer = this.#dictionaryAfter("trailer", this.#firstEntry + Number(size) * XREF_ENTRY_LENGTH);
    this.context.largestObjectNumber = Number(size) - 1;
    this.catalog = this.#dictionary(this.#trailer.get(PDFName.of("Root")));
  }

  #dictionaryAfter(keyword: string, from: number): PDFDict {
    const start = this.#bytes.indexOf(keyword, from, "latin1") + keyword.length;
    const object = PDFObjectParser.forBytes(this.#bytes.subarray(start), this.context).parseObject();
    if (!(object instanceof PDFDict)) throw new Error(`the PDF has no dictionary at byte ${start}`);
    return object;
  }

  #dictionary(reference: PDFObject | undefined): PDFDict {
    if (!(reference instanceof PDFRef)) throw new Error("the PDF lacks a reference to a dictionary");
    const entry = this.#firstEntry + reference.objectNumber * XREF_ENTRY_LENGTH;
    return this.#dictionaryAfter("obj", Number(this.#bytes.toString("latin1", entry, entry + 10)));
  }

  #pagesUnder(node: PDFObject | undefined): (PDFObject | undefined)[] {
    const kids = this.#dictionary(node).lookupMaybe(PDFName.of("Kids"), PDFArray);
    return kids ? kids.asArray().flatMap((kid) => this.#pagesUnder(kid)) : [node];
  }

  /** The page, from 1, of everything that a link in the document leads to, by the link's URL fragment. */
  linkedPages(): Map<string, number> {
    const destinations = this.catalog.get(PDFName.of("Dests"));
    if (!destinations) return new Map();
    const numbers = new Map(this.#pagesUnder(this.catalog.get(PDFName.of("Pages"))).map((page, index) => [page, index + 1]));
    return new Map(
      this.#dictionary(destinations)
        .entries()
        .flatMap(([name, place]) => {
          const page = place instanceof PDFArray && numbers.get(place.get(0));
          return page ? [[name.decodeText(), page]] : [];
        }),
    );
  }

  /** The file, then its catalog and the objects registered in `context` as an incremental update (ISO 32000-1, 7.5.6). */
  save(): Buffer {
    this.context.assign(this.#trailer.get(PDFName.of("Root")) as PDFRef, this.catalog);
    const parts: Uint8Array[] = [];
    let length = 0;
    const write = (part: string | Uint8Array): void => {
      const bytes = typeof part === "string" ? Buffer.from(part, "latin1") : part;
      parts.push(bytes);
      length += bytes.length;
    };
    write(this.#bytes);
    write("\n");
    let table = "xref\n0 1\n0000000000 65535 f \n";
    for (const [{ objectNumber }, object] of this.context.enumerateIndirectObjects()) {
      table += `${objectNumber} 1\n${String(length).padStart(10, "0")} 00000 n \n`;
      [`${objectNumber} 0 obj\n`, bytesOf(object), "\nendobj\n"].forEach(write);
    }
    this.#trailer.set(PDFName.of("Size"), PDFNumber.of(this.context.largestObjectNumber + 1));
    this.#trailer.set(PDFName.of("Prev"), PDFNumber.of(this.#xref));
    [`${table}trailer\n`, bytesOf(this.#trailer), `\nstartxref\n${length}\n%%EOF\n`].forEach(write);
    return Buffer.concat(parts);
  }
}
