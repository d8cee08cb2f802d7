#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { ENGINE_VERSION } from "../shared/version.ts";
import { addFileCommands } from "./file-commands.ts";
import { addServiceCommands } from "./service-commands.ts";

/** Exit 1 means that a building failed, so neither a usage error nor a crash may end with it. */
const BAD_INPUT = 2;
const BROKEN = 70;

const program = new Command("thermopass")
  .description("Checks a building against thermal standards and issues its energy passport")
  .version(ENGINE_VERSION)
  .exitOverride();
addFileCommands(program);
addServiceCommands(program);

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else {
    console.error(`thermopass: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = BROKEN;
  }
}
