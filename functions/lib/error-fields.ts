import type { LogFields } from "./services.ts";

/** Where a message may hold a user's text, a link or a network address. */
const PRIVATE = /".*"|'.*'|\w+:\/\/\S+|\b\d{1,3}(\.\d{1,3}){3}\b|[\da-f]*:[\da-f]*:[\da-f:]+/gis;

export function safeMessage(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(PRIVATE, "…").slice(0, 300);
}

/** An error as it may be logged: its kind, its message without private parts, and where it was thrown. */
export function errorFields(error: unknown): LogFields {
  const { name = "Error", stack = "", message = "" } = error instanceof Error ? error : {};
  const frames = stack.replace(message, "").match(/^ {4}at .+$/gm) ?? [];
  return { error: name, cause: safeMessage(error), stack: frames.slice(0, 8).join("\n") };
}
