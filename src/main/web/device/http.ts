import { refusalOf, unreachable } from "./refusal";

const TIMEOUT_MS = 20_000;

type Method = "GET" | "POST" | "PUT" | "DELETE";

let serverClockLead = 0;

/** The server's Unix time as a moment on this device's clock, which may be set wrongly. */
export function onLocalClock(seconds: number): number {
  return seconds * 1000 - serverClockLead;
}

/** The server's Unix time, as of its last answer. */
export function serverSeconds(): number {
  return Math.floor((Date.now() + serverClockLead) / 1000);
}

/** Exchanges JSON with the server. Every failure is a `Refusal`. */
export async function request<T>(
  method: Method,
  url: string,
  body?: object,
  bearer?: string,
): Promise<T> {
  const headers = new Headers({ Accept: "application/json" });
  if (body) headers.set("Content-Type", "application/json");
  if (bearer) headers.set("Authorization", `Bearer ${bearer}`);
  const response = await fetch(url, {
    method,
    headers,
    body: body && JSON.stringify(body),
    cache: "no-store",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch(unreachable);

  const serverTime = Date.parse(response.headers.get("Date") ?? "");
  if (serverTime) serverClockLead = serverTime - Date.now();

  const reply = await response.json().catch(() => undefined);
  if (response.ok && reply) return reply;
  throw refusalOf(response.status, reply);
}
