import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Identity } from "../device/identity-store";
import { explain } from "../device/refusal";
import { sendMail } from "../device/verification";
import { Enrol } from "../enrol/enrol";
import { rememberedStep, rememberStep } from "../enrol/step";
import { Button } from "../ui/button";
import type { Mounted } from "../ui/mount";
import { useIdentities } from "../ui/use-identities";
import { Unlock } from "../unlock/unlock";
import { Ended } from "./ended";
import { type Ending, Flow } from "./flow";
import { currentView, openingView, type View } from "./opening";
import type { SignInPage } from "./page";

export function SignIn({ root, page, device, identities: stored }: Mounted<SignInPage>): VNode {
  const identities = useIdentities(device, stored);
  const [chosen, setChosen] = useState(() => openingView(page, stored, rememberedStep()));
  const [ending, setEnding] = useState<Ending>();
  const [flow] = useState(() => new Flow(page.flowUrl, root.dataset, setEnding));

  function show(view: View): void {
    rememberStep(view.at === "unlock" ? undefined : view);
    setChosen(view);
  }

  async function signIn({ userId }: Identity, pin: string): Promise<void> {
    await flow.withAccessId((accessId) =>
      device.authenticate(userId, pin, { scope: "oidc", accessId }),
    );
    flow.finish();
  }

  async function signInAfterEnrolling(identity: Identity, pin: string): Promise<void> {
    rememberStep(undefined);
    try {
      await signIn(identity, pin);
    } catch (error) {
      await identities.refresh();
      show({ at: "unlock", userId: identity.userId, hint: `Your PIN is set. ${explain(error)}` });
    }
  }

  if (ending) return <Ended ending={ending} page={page} />;

  const view = currentView(chosen, identities.all);
  const lead = (
    <>
      to continue to <bdi class="strong">{page.appName}</bdi>
    </>
  );
  return (
    <>
      {view.at === "unlock" ? (
        <Unlock
          device={device}
          identities={identities}
          lead={lead}
          userId={view.userId}
          hint={view.hint}
          onPin={signIn}
          onVerify={(userId) => show({ at: "start", userId })}
        />
      ) : (
        <Enrol
          device={device}
          identities={identities.all}
          lead={lead}
          mailboxUrl={page.mailboxUrl}
          step={view}
          onStep={show}
          sendMail={(userId) => flow.withAccessId((accessId) => sendMail(device, userId, accessId))}
          onEnrolled={signInAfterEnrolling}
          onLeave={() => show({ at: "unlock" })}
        />
      )}
      <div class="card-foot">
        <Button look="link" onClick={() => flow.cancel()}>
          Cancel sign-in
        </Button>
        {view.at === "unlock" && (
          <a class="link" href={`${page.project.url}/account`}>
            Manage account
          </a>
        )}
      </div>
    </>
  );
}
