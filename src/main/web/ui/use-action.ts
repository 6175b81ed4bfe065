import { useRef, useState } from "preact/hooks";
import { explain } from "../device/refusal";

export interface Action {
  busy: boolean;
  error?: string;
  /** Runs one piece of work at a time, and turns its failure into `error`. */
  run(work: () => Promise<unknown>): Promise<void>;
  setError(error?: string): void;
}

export function useAction(): Action {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const running = useRef(false);

  async function run(work: () => Promise<unknown>): Promise<void> {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setError(undefined);
    try {
      await work();
    } catch (failure) {
      setError(explain(failure));
    } finally {
      running.current = false;
      setBusy(false);
    }
  }

  return { busy, error, run, setError };
}
