import { useEffect, useState } from "preact/hooks";
import { isRefusal } from "../device/refusal";
import type { Flow, Progress, Round } from "./flow";

/** Short polls, so that the server holds nothing while the page waits, and any node can answer. */
const PAUSE_MS = 400;
const PAUSE_AFTER_FAILURE_MS = 1500;

export interface RoundState extends Omit<Progress, "ttlSeconds"> {
  /** When the round ends, on this device's clock. */
  until: number;
  offline?: boolean;
}

/** Follows a round until it is over, and takes the browser on when the phone approves. */
export function useProgress(flow: Flow, round: Round): RoundState {
  const [followed, setState] = useState<RoundState>({ status: "new", until: end(round) });

  useEffect(() => {
    let timer = setTimeout(poll, PAUSE_MS);
    let stopped = false;

    async function poll(): Promise<void> {
      try {
        const progress = await flow.progress();
        if (stopped) return;
        if (progress.status === "authenticate") return flow.finish();
        setState((last) => ({ ...progress, until: smoothDeadline(last.until, end(progress)) }));
        if (progress.status !== "abort" && progress.status !== "expired") {
          timer = setTimeout(poll, PAUSE_MS);
        }
      } catch (error) {
        if (stopped || isRefusal(error, "NOT_FOUND")) return;
        setState((last) => ({ ...last, offline: true }));
        timer = setTimeout(poll, PAUSE_AFTER_FAILURE_MS);
      }
    }

    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [flow]);

  return followed;
}

function end({ ttlSeconds }: { ttlSeconds: number }): number {
  return Date.now() + ttlSeconds * 1000;
}

/** The server counts in whole seconds, which would make the countdown stutter. */
function smoothDeadline(shown: number, reported: number): number {
  return Math.abs(shown - reported) < 2000 ? shown : reported;
}
