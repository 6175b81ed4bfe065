import type { Activation } from "../device/device";
import type { Identity } from "../device/identity-store";
import { sameUser } from "../device/user-id";
import type { EnrolStep } from "../enrol/step";

/** What a page knows of the person before they have done anything. */
export interface PageContext {
  activation?: Activation;
  activationExpired?: boolean;
  loginHint?: string;
  selectAccount?: boolean;
  /** Why the hinted user is asked for their PIN. */
  reason?: string;
}

export type View = EnrolStep | { at: "unlock"; userId?: string; hint?: string };

/** The first screen. `remembered` is where an enrolment stood before a reload. */
export function openingView(
  pageContext: PageContext,
  identities: Identity[],
  remembered?: EnrolStep,
): View {
  const { activation, loginHint } = pageContext;
  if (activation) return { at: "pin", activation };
  if (pageContext.activationExpired && !remembered) return { at: "expired", userId: loginHint };
  if (remembered) return remembered;
  if (identities.length === 0) return { at: "start", userId: loginHint };
  if (pageContext.selectAccount) return { at: "unlock" };
  if (loginHint) {
    const hinted = identities.find((identity) => sameUser(identity.userId, loginHint));
    return hinted
      ? { at: "unlock", userId: hinted.userId, hint: pageContext.reason }
      : { at: "start", userId: loginHint };
  }
  return { at: "unlock", userId: identities.length === 1 ? identities[0]?.userId : undefined };
}

/** Brings a view up to date with what this tab or another has stored or removed since. */
export function currentView(view: View, identities: Identity[]): View {
  if (view.at === "unlock" && identities.length === 0) return { at: "start" };
  if (view.at !== "mail") return view;
  const { userId, sentAt } = view.mail;
  const enrolled = identities.find(
    (one) => sameUser(one.userId, userId) && one.enrolledAt > sentAt,
  );
  return enrolled
    ? { at: "unlock", userId: enrolled.userId, hint: "You’ve set up this browser in another tab." }
    : view;
}
