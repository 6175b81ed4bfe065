import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { currentView } from "../authenticate/view";
import { Enrol } from "../enrol/enrol";
import { type EnrolStep, rememberedStep, rememberStep } from "../enrol/step";
import { mailBackToApp, type Phone } from "./phone";

export function AddIdentity({ phone }: { phone: Phone }): VNode {
  const { device, identities } = phone;
  const [step, setStep] = useState<EnrolStep>(() => rememberedStep() ?? { at: "start" });
  const doneInAnotherTab = currentView(step, identities.all).at === "unlock";

  useEffect(() => {
    if (doneInAnotherTab) phone.goHome();
  }, [doneInAnotherTab]);

  return (
    <Enrol
      device={device}
      identities={identities.all}
      lead="to use this phone as your authenticator"
      mailboxUrl={phone.mailboxUrl}
      step={step}
      onStep={(next) => {
        rememberStep(next);
        setStep(next);
      }}
      sendMail={(userId) => mailBackToApp(device, userId)}
      onEnrolled={async ({ userId }) => phone.goHome(`This phone is set up for ${userId}.`)}
      onLeave={() => phone.goHome()}
    />
  );
}
