import { ROWS } from "./rows.ts";

await ROWS.get(process.argv[2] ?? "")?.();
