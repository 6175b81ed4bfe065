import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Authenticate } from "../authenticate/authenticate";
import type { Identity } from "../device/identity-store";
import { sendMail } from "../device/verification";
import { Button } from "../ui/button";
import type { Mounted, PageData } from "../ui/mount";
import { Screen } from "../ui/screen";
import { useIdentities } from "../ui/use-identities";
import { AccountSession } from "./account-session";
import { AccountApi, type Profile } from "./api";
import { Paused } from "./paused";

interface Open {
  api: AccountApi;
  profile: Profile;
}

/** A request that waits for the PIN, because the visit's token has run out. */
interface HandoffRound {
  userId: string;
  resume(token: string): void;
}

export function Account({ page, device, identities: stored }: Mounted<PageData>): VNode {
  const identities = useIdentities(device, stored);
  const [open, setOpen] = useState<Open>();
  const [waiting, setWaiting] = useState<HandoffRound>();
  const [revoked, setRevoked] = useState(false);

  async function prove(userId: string, pin: string): Promise<string> {
    const { jwt } = await device.authenticate(userId, pin, { scope: "account" });
    if (!jwt) throw new Error("The server sent no account token");
    return jwt;
  }

  async function unlock({ userId }: Identity, pin: string): Promise<void> {
    const token = await prove(userId, pin);
    await identities.refresh();
    if (waiting?.userId === userId) {
      waiting.resume(token);
    } else {
      const askForPin = () => new Promise<string>((resume) => setWaiting({ userId, resume }));
      const api = new AccountApi(device.project.url, token, askForPin);
      setOpen({ api, profile: await api.profile() });
    }
    setWaiting(undefined);
  }

  async function changePin({ api, profile }: Open, pin: string): Promise<void> {
    const { token } = await api.renewal();
    const { userId } = await device.enrol({ userId: profile.userId, token }, pin);
    await identities.refresh();
    // The new PIN is already the one that works here. Its first use retires the old device.
    api.token = await prove(userId, pin).catch(() => api.askForPin());
  }

  async function forget(userId: string): Promise<void> {
    await device.identities.remove(userId);
    await identities.refresh();
    setOpen(undefined);
    setRevoked(true);
  }

  if (revoked) {
    return (
      <Screen
        title="This browser was revoked"
        icon="check"
        lead="Your identity is gone from this browser. To use it here again, you’ll have to verify again."
      >
        <div class="actions">
          <Button look="quiet" onClick={() => setRevoked(false)}>
            Continue
          </Button>
        </div>
      </Screen>
    );
  }
  return (
    <>
      {(!open || waiting) && (
        <Authenticate
          device={device}
          identities={identities}
          pageContext={{
            loginHint: waiting?.userId,
            reason: "It’s been a while. Enter your PIN to carry on.",
          }}
          lead="to manage your account"
          mailboxUrl={page.mailboxUrl}
          sendMail={(userId) => sendMail(device, userId)}
          onPin={unlock}
        />
      )}
      {open && (
        <Paused key={open.profile.userId} while={!!waiting}>
          <AccountSession
            project={device.project}
            api={open.api}
            profile={open.profile}
            onNewPin={(pin) => changePin(open, pin)}
            onRevokedHere={() => forget(open.profile.userId)}
            onLock={() => setOpen(undefined)}
          />
        </Paused>
      )}
    </>
  );
}
