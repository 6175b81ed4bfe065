import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { explain } from "../../device/refusal";
import { Button } from "../../ui/button";

export interface Loaded<T> {
  value?: T;
  error?: string;
  set(value: T): void;
  reload(): Promise<void>;
}

/** Reads again when an input changes. What was read stays meanwhile, and the newest answer wins. */
export function useLoad<T>(read: () => Promise<T>, inputs: unknown[]): Loaded<T> {
  const [state, setState] = useState<{ value?: T; error?: string }>({});
  const turn = useRef(0);

  async function reload(): Promise<void> {
    const mine = ++turn.current;
    const next = await read().then(
      (value) => ({ value }),
      (error) => ({ error: explain(error) }),
    );
    if (mine === turn.current) setState(next);
  }

  function set(value: T): void {
    turn.current++;
    setState({ value });
  }

  useEffect(() => void reload(), inputs);
  return { ...state, set, reload };
}

/** Stands where something is still to come, or says why it did not. */
export function Loading({ of }: { of?: Pick<Loaded<unknown>, "error" | "reload"> }): VNode {
  if (!of?.error)
    return (
      <p class="empty loading" role="status">
        <span class="spinner" /> Loading…
      </p>
    );
  return (
    <div class="empty">
      <p class="danger-text" role="alert">
        {of.error}
      </p>
      <Button look="quiet" onClick={of.reload}>
        Try again
      </Button>
    </div>
  );
}
