import type { Activation, Device } from "./device";
import { onLocalClock, request } from "./http";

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
