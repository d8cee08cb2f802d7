import { renderDocument, type DocumentInput } from "../../../templates/index.ts";
import { openPrintPage, type PrintPage } from "./print-page.ts";

export interface Attachments {
  project: unknown;
  result: unknown;
}

export interface Printer {
  printPassport(input: DocumentInput, attachments?: Attachments): Promise<Uint8Array>;
  close(): Promise<void>;
}

export function createPrinter(): Printer {
  let page: PrintPage | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  const inTurn = <T>(work: () => Promise<T>): Promise<T> => (queue = queue.then(work, work)) as Promise<T>;
  return {
    printPassport: (input) =>
      inTurn(async () => {
        if (!page?.alive) page = await openPrintPage();
        await page.show(renderDocument(input));
        return page.print();
      }),
    close: () => inTurn(async () => page?.stop()),
  };
}
