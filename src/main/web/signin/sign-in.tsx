import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Identity } from "../device/identity-store";
import { sendMail } from "../device/verification";
import { Gate } from "../gate/gate";
import { Button } from "../ui/button";
import type { Mounted } from "../ui/mount";
import { useIdentities } from "../ui/use-identities";
import { Ended } from "./ended";
import { type Ending, Flow } from "./flow";
import type { SignInPage } from "./page";

export function SignIn({ root, page, device, identities: stored }: Mounted<SignInPage>): VNode {
  const identities = useIdentities(device, stored);
  const [ending, setEnding] = useState<Ending>();
  const [flow] = useState(() => new Flow(page.flowUrl, root.dataset, setEnding));

  async function signIn({ userId }: Identity, pin: string): Promise<void> {
    await flow.withAccessId((accessId) =>
      device.authenticate(userId, pin, { scope: "oidc", accessId }),
    );
    flow.finish();
  }

  if (ending) return <Ended ending={ending} page={page} />;

  const lead = (
    <>
      to continue to <bdi class="strong">{page.appName}</bdi>
    </>
  );
  return (
    <>
      <Gate
        device={device}
        identities={identities}
        arrival={page}
        lead={lead}
        mailboxUrl={page.mailboxUrl}
        sendMail={(userId) => flow.withAccessId((accessId) => sendMail(device, userId, accessId))}
        onPin={signIn}
      />
      <div class="card-foot">
        <Button look="link" onClick={() => flow.cancel()}>
          Cancel sign-in
        </Button>
        {identities.all.length > 0 && (
          <a class="link" href={`${page.project.url}/account`}>
            Manage account
          </a>
        )}
      </div>
    </>
  );
}
