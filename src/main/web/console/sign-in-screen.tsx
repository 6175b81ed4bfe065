import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isRefusal, Refusal } from "../device/refusal";
import { Button } from "../ui/button";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { IdentityChip } from "../ui/user-label";
import { Input } from "./components/input";
import { type ConsoleConfig, type Invitation, signIn } from "./session";

interface Props {
  config: ConsoleConfig;
  invitation?: Invitation;
  /** Why the person is here again. */
  reason?: string;
  onToken(token: string): Promise<void>;
}

/** The ways into the console. */
export function SignInScreen({ config, invitation, reason, onToken }: Props): VNode {
  const [byToken, setByToken] = useState(location.hash === "#/invited");
  let screen: VNode;
  if (invitation) {
    screen = (
      <Screen
        title="You’re invited"
        icon="shield"
        lead="Choose a PIN, and this browser will open the console. The invitation works once."
      >
        <IdentityChip userId={invitation.user} caption="Administrator" />
        <div class="actions">
          <Button onClick={() => signIn(config, invitation)}>Set up this browser</Button>
        </div>
      </Screen>
    );
  } else if (byToken) {
    screen = <TokenForm onToken={onToken} onBack={() => setByToken(false)} />;
  } else {
    screen = (
      <Screen
        title="Welcome"
        icon="shield"
        lead="Administrators sign in with a PIN, like everyone else."
      >
        <Notices error={reason} />
        <div class="actions stacked">
          <Button onClick={() => signIn(config)}>Sign in</Button>
          <Button look="quiet" onClick={() => setByToken(true)}>
            Use a token
          </Button>
        </div>
        <p class="aside">First time here, or locked out? Use the admin token.</p>
      </Screen>
    );
  }
  return (
    <div class="page">
      <header class="brand">
        <img class="logo" alt="" src={config.icon} />
        <span>Pinfold console</span>
      </header>
      <main class="card">{screen}</main>
    </div>
  );
}

function TokenForm({ onToken, onBack }: Pick<Props, "onToken"> & { onBack(): void }): VNode {
  const [typed, setTyped] = useState("");
  const { busy, error, run } = useAction();

  async function submit(): Promise<void> {
    const unknown = new Refusal("UNAUTHORIZED", "This server doesn’t know that token.");
    const token = typed.trim().replace(/^Bearer\s+/i, "");
    if (!/^[ -~]+$/.test(token)) throw unknown;
    await onToken(token).catch((failure) => {
      throw isRefusal(failure, "UNAUTHORIZED") ? unknown : failure;
    });
  }

  return (
    <Screen
      title="Use a token"
      icon="key"
      lead="The server’s admin token, or a project’s API token. It is kept only until you reload."
    >
      <Form onSubmit={() => run(submit)}>
        <Input
          label="Token"
          type="password"
          value={typed}
          onInput={setTyped}
          autofocus
          hint={
            <>
              The admin token is <code>PINFOLD_ADMIN_TOKEN</code>. <code>./pinfold up</code> prints
              where it keeps it.
            </>
          }
        />
        <Notices error={error} />
        <div class="actions">
          <Button busy={busy}>Open the console</Button>
        </div>
      </Form>
      <div class="links">
        <Button look="link" onClick={onBack}>
          Back
        </Button>
      </div>
    </Screen>
  );
}
