import type { Activation } from "../device/device";
import type { SentMail } from "../device/verification";

/** How far an enrolment has come. */
export type EnrolStep =
  | { at: "start" | "quick-code"; userId?: string }
  | { at: "mail"; mail: SentMail }
  | { at: "pin"; activation: Activation }
  | { at: "full"; activation: Activation; oldest: { name: string; usedAt: number } }
  | { at: "expired"; userId?: string }
  | { at: "refused"; userId: string; reason: string };

/**
 * Keeps the steps that would be costly to lose in the tab's history entry: a phone often reloads
 * the page while its owner is reading the mail.
 */
export function rememberStep(step?: EnrolStep): void {
  const costly = step?.at === "mail" || step?.at === "pin" || step?.at === "full";
  history.replaceState(costly ? { enrolStep: step } : null, "");
}

export function rememberedStep(): EnrolStep | undefined {
  return history.state?.enrolStep;
}

/** A mailed link that belongs to no sign-in ends in `#acttoken=…&prerollid=…`. */
export function adoptActivationInFragment(): void {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const token = fragment.get("acttoken");
  const userId = fragment.get("prerollid");
  if (!token || !userId) return;
  history.replaceState(null, "", location.pathname + location.search);
  rememberStep({ at: "pin", activation: { userId, token } });
}
