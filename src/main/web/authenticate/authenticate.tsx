import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Device } from "../device/device";
import type { Identity } from "../device/identity-store";
import { explain } from "../device/refusal";
import type { SentMail } from "../device/verification";
import { Enrol } from "../enrol/enrol";
import { rememberedStep, rememberStep } from "../enrol/step";
import type { Identities } from "../ui/use-identities";
import { PinPrompt } from "../unlock/pin-prompt";
import { currentView, openingView, type PageContext, type View } from "./view";

interface Props {
  device: Device;
  identities: Identities;
  /** Decides the first screen; later changes to it are ignored. */
  pageContext: PageContext;
  /** What the PIN is for, such as "to continue to Demo". */
  lead: ComponentChildren;
  mailboxUrl?: string;
  sendMail(userId: string): Promise<SentMail>;
  /** Uses the PIN. A failure is shown, and the person may try again. */
  onPin(identity: Identity, pin: string): Promise<void>;
}

/** Everything that may lie between a person and a proved PIN: picking, verifying, enrolling. */
export function Authenticate({
  device,
  identities,
  pageContext,
  lead,
  onPin,
  ...mail
}: Props): VNode {
  const [chosen, setChosen] = useState(() =>
    openingView(pageContext, identities.all, rememberedStep()),
  );

  function show(view: View): void {
    rememberStep(view.at === "unlock" ? undefined : view);
    setChosen(view);
  }

  function pass(identity: Identity, pin: string): Promise<void> {
    rememberStep(undefined);
    return onPin(identity, pin);
  }

  async function passAfterEnrolling(identity: Identity, pin: string): Promise<void> {
    try {
      await pass(identity, pin);
    } catch (error) {
      await identities.refresh();
      show({ at: "unlock", userId: identity.userId, hint: `Your PIN is set. ${explain(error)}` });
    }
  }

  const view = currentView(chosen, identities.all);
  return view.at === "unlock" ? (
    <PinPrompt
      device={device}
      identities={identities}
      lead={lead}
      userId={view.userId}
      hint={view.hint}
      onPin={pass}
      onVerify={(userId) => show({ at: "start", userId })}
    />
  ) : (
    <Enrol
      device={device}
      identities={identities.all}
      lead={lead}
      step={view}
      onStep={show}
      onEnrolled={passAfterEnrolling}
      onLeave={() => show({ at: "unlock" })}
      {...mail}
    />
  );
}
