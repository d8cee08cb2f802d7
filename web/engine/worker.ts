import { TASKS, type Answer, type Order } from "./tasks.ts";

const answer = (message: Answer): void => postMessage(message);

addEventListener("message", async ({ data: { id, task, args } }: MessageEvent<Order>) => {
  try {
    const value = await (TASKS[task] as (...args: unknown[]) => unknown)(...args);
    answer(value instanceof Uint8Array ? { id, bytes: value } : { id, json: JSON.stringify(value) });
  } catch (error) {
    answer({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
