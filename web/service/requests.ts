import { useEffect, useState } from "preact/hooks";
import { useSession } from "./session.ts";

const POLL_MS = { first: 500, growth: 1.4, most: 15_000 };

export interface Resource<Value> {
  value: Value | undefined;
  error: Error | undefined;
  reload(): void;
}

/** Fetches `path`, and again, ever less often, for as long as `isUnsettled` or until it fails. A change of `version` fetches it anew. */
export function useResource<Value>(path: string, isUnsettled?: (value: Value) => boolean, version?: string): Resource<Value> {
  const { call } = useSession();
  const [state, setState] = useState<{ path: string; value?: Value | undefined; error?: Error }>();
  const [reloads, setReloads] = useState(0);
  useEffect(() => {
    let isWanted = true;
    const load = async (wait: number): Promise<void> => {
      try {
        const value = await call<Value>(path);
        if (!isWanted) return;
        setState({ path, value });
        if (isUnsettled?.(value)) setTimeout(() => isWanted && load(Math.min(wait * POLL_MS.growth, POLL_MS.most)), wait);
      } catch (error) {
        if (isWanted) setState((last) => ({ path, value: last?.path === path ? last.value : undefined, error: error as Error }));
      }
    };
    void load(POLL_MS.first);
    return () => (isWanted = false);
  }, [call, path, reloads, version]);
  const { value, error } = state?.path === path ? state : {};
  return { value, error, reload: () => setReloads((count) => count + 1) };
}

export interface Action {
  isBusy: boolean;
  error: Error | undefined;
  /** Does nothing while the last one is still running. */
  run(work: () => Promise<unknown>): void;
}

export function useAction(): Action {
  const [{ isBusy, error }, setState] = useState<{ isBusy: boolean; error?: Error }>({ isBusy: false });
  const run = (work: () => Promise<unknown>): void => {
    if (isBusy) return;
    setState({ isBusy: true });
    work().then(
      () => setState({ isBusy: false }),
      (failure: Error) => setState({ isBusy: false, error: failure }),
    );
  };
  return { isBusy, error, run };
}
