import { InvalidArgumentError, Option, type Command } from "commander";
import { LANGUAGES } from "../shared/text/text.ts";
import type { CheckFlags } from "./files/check.ts";
import type { PassportFlags } from "./files/passport.ts";
import { EXIT, tell } from "./files/terminal.ts";

/** Runs a command, whose modules load only now, and ends with its exit code. */
async function run(command: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    const { faultLine, inputFaults } = await import("./files/load.ts");
    const faults = inputFaults(error);
    if (!faults) throw error;
    tell(...faults.map(faultLine));
    process.exitCode = EXIT["bad-input"];
  }
}

/** `month=Period,heat=Q1, Gcal`: a comma parts two pairs only where a field's name and `=` follow it. */
function parseColumns(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = value.split(/,(?=\s*[A-Za-z]+=)/).map((pair) => {
    const [, field, header] = /^\s*([A-Za-z]+)=(.*\S.*)$/.exec(pair) ?? [];
    if (!field || !header) throw new InvalidArgumentError('Write FIELD=HEADER, such as "heat=Q1,outdoorTemperature=T5".');
    return [field, header.trim()];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

function withInputFlags(command: Command): Command {
  return command
    .option("--with <file>", "lay your own settings over the file (may be repeated)", (file, earlier?: string[]) => [
      ...(earlier ?? []),
      file,
    ])
    .option("--readings <file>", "take the meter readings from a CSV or xlsx file")
    .option("--columns <field=header,...>", "name the columns of the readings", parseColumns)
    .option("--encoding <name>", "of text files with no byte-order mark, such as windows-1251");
}

const FILES = "JSON, YAML, xlsx or gbXML files, or folders of them; - is standard input";

export function addFileCommands(program: Command): void {
  withInputFlags(program.command("check"))
    .description("Check buildings. Exit 0 pass or calculated, 1 fail, 2 bad input, 3 incomplete")
    .argument("<files...>", FILES)
    .option("--json", "print the result as JSON")
    .addOption(new Option("--format <format>", "of the result").choices(["text", "json", "xlsx"]))
    .option("--out <path>", "write to this file; for xlsx from many files, to this folder")
    .addOption(new Option("--lang <language>", "of text and xlsx").choices(["en", "uk", "ru"]).default("en"))
    .option("--all", "print every check and figure")
    .action((files: string[], flags: CheckFlags) => run(async () => (await import("./files/check.ts")).check(files, flags)));

  withInputFlags(program.command("passport"))
    .description("Write each standard's document as DIR/<standard>.pdf, marked as unregistered")
    .argument("<files...>", FILES)
    .requiredOption("--out <dir>", "the folder to write to; with many files, each gets a folder in it")
    .addOption(new Option("--lang <language>", "the standard's own unless given").choices(LANGUAGES))
    .action((files: string[], flags: PassportFlags) =>
      run(async () => (await import("./files/passport.ts")).passport(files, flags)),
    );
}
