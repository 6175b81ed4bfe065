import type { VNode } from "preact";

const FORMAT = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function DateTime({ seconds }: { seconds: number }): VNode {
  const date = new Date(seconds * 1000);
  return <time dateTime={date.toISOString()}>{FORMAT.format(date)}</time>;
}
