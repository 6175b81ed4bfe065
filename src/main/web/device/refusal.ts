/** A request that did not succeed. Its message is fit to show to the person. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    info: string,
    readonly status = 0,
    readonly context: Partial<Record<string, string>> = {},
  ) {
    super(info);
  }
}

export function isRefusal(error: unknown, ...codes: string[]): error is Refusal {
  return error instanceof Refusal && codes.includes(error.code);
}

/** What to tell the person about any failure. */
export function explain(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  console.error(error);
  return "Something went wrong in this browser. Reload the page and try again.";
}

/** Words the failure of a `fetch` that got no answer. */
export function unreachable(): never {
  throw new Refusal("UNREACHABLE", "Can’t reach the server. Check your connection and try again.");
}

/** `reply` is the answer's JSON, if it has any: a proxy in between may send a page of its own. */
export function refusalOf(
  status: number,
  reply?: { error?: string; info?: string; context?: Refusal["context"] },
): Refusal {
  return new Refusal(
    reply?.error ?? "UNREACHABLE",
    reply?.info ?? "The server isn’t answering properly. Try again in a moment.",
    status,
    reply?.context,
  );
}
