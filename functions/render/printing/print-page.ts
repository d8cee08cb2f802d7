import { STYLESHEET, type PrintDocument } from "../../../templates/index.ts";
import { fontFaces } from "./fonts.ts";
import { launchBrowser } from "./launch.ts";

/** A browser with one page, whose fonts and stylesheet are loaded once. Only the document changes. */
export interface PrintPage {
  readonly alive: boolean;
  show(content: PrintDocument): Promise<void>;
  print(): Promise<Buffer>;
  stop(): Promise<void>;
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'";

/** The document's own scripts never run and it can load nothing: by the page's policy, and again by the browser's settings. */
export async function openPrintPage(): Promise<PrintPage> {
  const { browser, stop } = await launchBrowser({
    always: ["--host-resolver-rules=MAP * ~NOTFOUND"],
    packaged: ["--single-process"],
  });
  try {
    const page = (await browser.pages())[0] ?? (await browser.newPage());
    await page.setJavaScriptEnabled(false);
    await page.emulateMediaType("print");
    await page.setContent(
      `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
      <style>${fontFaces()}</style><style>${STYLESHEET}</style><style id="own"></style>`,
    );
    await page.evaluate("Promise.all([...document.fonts].map((face) => face.load())).then(() => {})");
    const session = await page.createCDPSession();
    return {
      get alive() {
        return browser.connected;
      },
      async show(content) {
        await page.evaluate(({ title, language, css, body }) => {
          document.title = title;
          document.documentElement.lang = language;
          document.head.querySelector("#own")?.replaceChildren(css);
          document.body.innerHTML = body;
        }, content);
      },
      async print() {
        const { data } = await session.send("Page.printToPDF", {
          preferCSSPageSize: true,
          printBackground: true,
          generateTaggedPDF: true,
          generateDocumentOutline: true,
        });
        return Buffer.from(data, "base64");
      },
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}
