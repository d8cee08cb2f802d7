import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { keepDraft, recallDraft, type Draft, type Editable } from "./draft.ts";
import { advance, redo, undo, type History } from "./history.ts";

const SAVE_AFTER_MS = 400;

interface Step extends Draft {
  /** Tells one opened project from another, so that the forms start afresh. */
  opening?: number;
}

export interface DraftActions {
  /** Replaces the draft. Like any edit, it can be undone. */
  open(draft: Draft): void;
  /** `typing` names the field, if this is one keystroke of several. */
  edit(change: (project: Editable) => Editable, typing?: string): void;
  /** Ends the step that keystrokes are adding to. */
  settle(): void;
  setNotes(notes: string[]): void;
  undo(): void;
  redo(): void;
}

export interface DraftState extends DraftActions {
  draft: Step | undefined;
  canUndo: boolean;
  canRedo: boolean;
  /** False if the browser has no room for it, or keeps nothing. */
  isKept: boolean;
}

/** Saves soon after each edit, and at once when the page goes away. If it cannot, the browser asks before leaving. */
function useKept(draft: Draft | undefined): boolean {
  const [isKept, setKept] = useState(true);
  const saved = useRef(draft);
  useLayoutEffect(() => {
    if (!draft) return undefined;
    const save = (): boolean => {
      if (saved.current === draft) return true;
      const { project, notes, fileFaults } = draft;
      const fits = keepDraft({ project, notes, fileFaults });
      saved.current = fits ? draft : undefined;
      setKept(fits);
      return fits;
    };
    const timer = setTimeout(save, SAVE_AFTER_MS);
    const listening = new AbortController();
    addEventListener("pagehide", save, listening);
    addEventListener("beforeunload", (event) => save() || event.preventDefault(), listening);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [draft]);
  return isKept;
}

export function useDraft(): DraftState {
  const [history, setHistory] = useState<History<Step>>(() => ({ past: [], present: recallDraft(), future: [] }));
  const actions = useMemo((): DraftActions => {
    let openings = 0;
    const change = (next: (step: Step) => Step, typing?: string): void =>
      setHistory((now) => (now.present ? advance(now, next(now.present), typing) : now));
    return {
      open: (draft) => setHistory((now) => advance(now, { ...draft, opening: (openings += 1) })),
      edit: (edit, typing) => change((step) => ({ ...step, project: edit(step.project) }), typing),
      settle: () => setHistory((now) => (now.typing === undefined ? now : { ...now, typing: undefined })),
      setNotes: (notes) => setHistory((now) => ({ ...now, present: now.present && { ...now.present, notes } })),
      undo: () => setHistory(undo),
      redo: () => setHistory(redo),
    };
  }, []);
  const { past, present: draft, future } = history;
  return { ...actions, draft, canUndo: past.length > 0, canRedo: future.length > 0, isKept: useKept(draft) };
}
