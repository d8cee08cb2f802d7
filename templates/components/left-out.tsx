import type { VNode } from "preact";
import { useView } from "./view.ts";
import { WORDS } from "./words.ts";

/** Says that a list was cut short, if it was. */
export function LeftOut({ count }: { count: number }): VNode | null {
  const { say } = useView();
  return count > 0 ? <p class="left-out">{say(WORDS.leftOut, { count })}</p> : null;
}
