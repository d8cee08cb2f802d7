import { readFile } from "node:fs/promises";
import type { Command } from "commander";

export function addFileCommands(program: Command): void {
  program
    .command("check <file>")
    .option("--json")
    .action(async (file: string) => {
      const { assess, InvalidProjectError } = await import("../shared/index.ts");
      try {
        console.log(JSON.stringify(assess(JSON.parse(await readFile(file, "utf8"))), null, 2));
      } catch (error) {
        if (!(error instanceof InvalidProjectError)) throw error;
        for (const { pointer, detail } of error.errors) console.error(`${pointer}: ${detail}`);
        process.exitCode = 2;
      }
    });
}
