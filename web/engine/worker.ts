import { TASKS, type Answer, type Order } from "./tasks.ts";

const answer = (message: Answer): void => postMessage(message);

addEventListener("message", async ({ data: { id, task, args } }: MessageEvent<Order>) => {
  try {
    answer({ id, value: await (TASKS[task] as (...args: unknown[]) => unknown)(...args) });
  } catch (error) {
    answer({ id, error: error instanceof Error ? error.message : String(error) });
  }
});
