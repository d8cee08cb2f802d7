/** Steps share all that they do not change, so a long history of a large project is small. */
const MOST_STEPS = 200;

export interface History<State> {
  past: State[];
  present: State | undefined;
  future: State[];
  /** The field being typed in. Its keystrokes make one step. */
  typing?: string | undefined;
}

export function advance<State>(history: History<State>, next: State, typing?: string): History<State> {
  const { past, present } = history;
  if (next === present) return history;
  const isSameStep = present === undefined || (typing !== undefined && typing === history.typing);
  return { past: isSameStep ? past : [...past, present].slice(-MOST_STEPS), present: next, future: [], typing };
}

export function undo<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (present === undefined || past.length === 0) return history;
  return { past: past.slice(0, -1), present: past.at(-1), future: [present, ...future] };
}

export function redo<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (present === undefined || future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
