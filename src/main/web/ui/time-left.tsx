import type { VNode } from "preact";
import { minutesAndSeconds } from "./countdown";

/** How long a code still works, in seconds. */
export function TimeLeft({ left, of }: { left: number; of: number }): VNode {
  return (
    <div class="countdown">
      <progress max={of} value={left} aria-hidden="true" />
      <span role="timer">Expires in {minutesAndSeconds(left)}</span>
    </div>
  );
}

/** A code in groups that are easy to read off. */
export function BigCode({ digits }: { digits: string }): VNode {
  return <p class="big-code">{digits.replace(/^\d{3}(?=\d)/, "$& ")}</p>;
}
