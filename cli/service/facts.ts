/** Names and values in two columns. A fact without a value is left out, and control characters never reach the terminal. */
export function facts(rows: Record<string, string | undefined>): string {
  const present = Object.entries(rows).filter((row): row is [string, string] => row[1] !== undefined);
  const width = Math.max(...present.map(([name]) => name.length));
  return present.map(([name, value]) => `  ${name.padEnd(width)}  ${value.replace(/\p{Cc}/gu, " ")}`).join("\n");
}
