import type { Activation, Device } from "./device";
import { onLocalClock, request } from "./http";
import { isRefusal } from "./refusal";

/** A verification mail that is on its way. Times are on this device's clock. */
export interface SentMail {
  userId: string;
  method: "link" | "code";
  sentAt: number;
  resendAt: number;
}

/** `wayBack` lets the mailed link lead to that sign-in, or to the authenticator. */
export async function sendMail(
  device: Device,
  userId: string,
  wayBack: { accessId?: string; authenticator?: true } = {},
): Promise<SentMail> {
  const { method, backoff } = await request<{ method: SentMail["method"]; backoff: number }>(
    "POST",
    `${device.project.url}/verification/email`,
    { userId, deviceName: device.name, mustResume: Boolean(wayBack.accessId), ...wayBack },
  );
  return { userId, method, sentAt: Date.now(), resendAt: onLocalClock(backoff) };
}

/**
 * The code that a refusal says is on its way already.  A link is not taken up like this, since it
 * may lead back to another sign-in than this one.
 */
export function codeSentBefore(error: unknown, userId: string): SentMail | undefined {
  if (!isRefusal(error, "REQUEST_BACKOFF") || error.context.method !== "code") return undefined;
  const resendAt = onLocalClock(Number(error.context.backoff));
  return { userId, method: "code", sentAt: Date.now(), resendAt };
}

/** Takes a mailed code or a QuickCode. */
export async function redeemCode(
  device: Device,
  userId: string,
  code: string,
): Promise<Activation> {
  const { actToken } = await request<{ actToken: string }>(
    "POST",
    `${device.project.url}/verification/confirmation`,
    { userId, code },
  );
  return { userId, token: actToken };
}
