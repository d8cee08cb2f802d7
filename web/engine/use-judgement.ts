import { useEffect, useState } from "preact/hooks";
import type { Profile } from "../../shared/assessment/profile.ts";
import type { Result } from "../../shared/assessment/result.ts";
import type { Fault } from "../../shared/model/faults.ts";
import { withRemedies } from "../results/remedies.ts";
import { Engine } from "./engine.ts";
import { unpack } from "./packing.ts";

/** Long enough to pass over most half-typed numbers. */
const PAUSE_MS = 150;

/** The search for remedies has a worker of its own, so that the next verdict never waits for it. */
const [checker, searcher] = [new Engine(), new Engine()];

interface Findings {
  project: unknown;
  profile: Profile | undefined;
  result?: Result | undefined;
  faults?: Fault[] | undefined;
  /** Why the engine itself failed. */
  failure?: string;
  isSearching?: boolean;
}

export interface Judged extends Partial<Findings> {
  /** False from the moment of an edit until the engine has answered for it. */
  isCurrent: boolean;
}

export function useJudgement(project: unknown, profile: Profile | undefined): Judged {
  const [findings, setFindings] = useState<Findings>();
  useEffect(() => {
    const wanted = new AbortController();
    const show = (found: Partial<Findings>): void => void (wanted.signal.aborted || setFindings({ project, profile, ...found }));
    const judge = async (): Promise<void> => {
      checker.abandon();
      searcher.abandon();
      const { packed, faults } = await checker.run("judge", project, { profile });
      if (!packed) return show({ faults });
      const result = await unpack(packed, wanted.signal);
      show({ result, isSearching: true });
      wanted.signal.throwIfAborted();
      show({ result: withRemedies(result, await searcher.run("findRemedies", project, { profile })) });
    };
    const timer = setTimeout(() => judge().catch((error: Error) => show({ failure: error.message })), PAUSE_MS);
    return () => {
      wanted.abort();
      clearTimeout(timer);
    };
  }, [project, profile]);
  return { ...findings, isCurrent: findings !== undefined && findings.project === project && findings.profile === profile };
}
