import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Identity } from "../device/identity-store";
import { Button } from "../ui/button";
import type { Mounted, PageData } from "../ui/mount";
import { Screen } from "../ui/screen";
import { useIdentities } from "../ui/use-identities";
import { Unlock } from "../unlock/unlock";
import { AccountApi, type Profile } from "./api";
import { Paused } from "./paused";
import { Visit } from "./visit";

interface Open {
  api: AccountApi;
  profile: Profile;
}

/** A request that waits for the PIN, because the visit's token has run out. */
interface Waiting {
  userId: string;
  resume(token: string): void;
}

export function Account({ device, identities: stored }: Mounted<PageData>): VNode {
  const identities = useIdentities(device, stored);
  const [open, setOpen] = useState<Open>();
  const [waiting, setWaiting] = useState<Waiting>();
  const [revoked, setRevoked] = useState(false);

  async function prove(userId: string, pin: string): Promise<string> {
    const { jwt } = await device.authenticate(userId, pin, { scope: "account" });
    if (!jwt) throw new Error("The server sent no account token");
    return jwt;
  }

  async function unlock({ userId }: Identity, pin: string): Promise<void> {
    const token = await prove(userId, pin);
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

  const { all } = identities;
  if (revoked) {
    return (
      <Screen
        title="This browser was revoked"
        icon="check"
        lead="Your identity is gone from this browser. To use it here again, sign in to your application and verify again."
      >
        {all.length > 0 && (
          <div class="actions">
            <Button look="quiet" onClick={() => setRevoked(false)}>
              Use another identity
            </Button>
          </div>
        )}
      </Screen>
    );
  }
  if (all.length === 0) {
    return (
      <Screen
        title="This browser isn’t set up"
        icon="shield"
        lead="Sign in to your application from this browser first, then come back here to manage your account."
      />
    );
  }
  return (
    <>
      {(!open || waiting) && (
        <Unlock
          device={device}
          identities={identities}
          lead="to manage your account"
          userId={waiting?.userId ?? (all.length === 1 ? all[0]?.userId : undefined)}
          hint={waiting && "It’s been a while. Enter your PIN to carry on."}
          onPin={unlock}
        />
      )}
      {open && (
        <Paused key={open.profile.userId} while={!!waiting}>
          <Visit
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
