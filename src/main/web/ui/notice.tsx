import type { VNode } from "preact";

/** Live regions are announced reliably only if they were there before their text. */
export function Notices({ error, news }: { error?: string; news?: string }): VNode {
  return (
    <>
      <div role="alert">{error && <p class="notice error">{error}</p>}</div>
      <div role="status">{news && !error && <p class="notice">{news}</p>}</div>
    </>
  );
}
