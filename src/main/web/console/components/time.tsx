import type { VNode } from "preact";

const EXACT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });
const RELATIVE = new Intl.RelativeTimeFormat("en", { numeric: "always" });

/** Near times as a distance and far ones as a date, unless it must be `exact`. */
export function Time({ at, exact }: { at?: number; exact?: boolean }): VNode {
  if (at === undefined) return <span class="muted">Never</span>;
  const date = new Date(at * 1000);
  return (
    <time dateTime={date.toISOString()} title={EXACT.format(date)}>
      {exact ? EXACT.format(date) : roughly(date)}
    </time>
  );
}

function roughly(date: Date): string {
  const minutes = Math.round((date.getTime() - Date.now()) / 60_000);
  if (minutes === 0) return "just now";
  if (Math.abs(minutes) < 60) return RELATIVE.format(minutes, "minute");
  if (Math.abs(minutes) < 48 * 60) return RELATIVE.format(Math.round(minutes / 60), "hour");
  return DAY.format(date);
}
