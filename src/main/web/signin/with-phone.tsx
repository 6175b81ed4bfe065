import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../ui/button";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { AskPush } from "./ask-push";
import type { Flow, HandoffMethod, Round } from "./flow";
import { HandoffRound } from "./handoff-round";
import type { SignInPage } from "./page";

const OFFERS: Record<HandoffMethod["by"], string> = {
  id: "Show a QR code",
  number: "Use an access number",
  push: "Get a notification",
};

/** Signs this browser in from a phone. Nothing about the person is stored here. */
export function WithPhone({ page, flow }: { page: SignInPage; flow: Flow }): VNode {
  const [shown, setShown] = useState<{ way: HandoffMethod; round?: Round }>({ way: { by: "id" } });
  const { busy, error, run, setError } = useAction();
  const { way, round } = shown;

  const start = (next: HandoffMethod) =>
    run(async () => setShown({ way: next, round: await flow.newRound(next) }));
  useEffect(() => void start(way), []);

  function choose(by: HandoffMethod["by"]): void {
    setError(undefined);
    if (by === "push") setShown({ way: { by, userId: page.loginHint } });
    else start({ by });
  }

  const others = (Object.keys(OFFERS) as HandoffMethod["by"][]).filter((by) => by !== way.by);
  const links = (
    <div class="links">
      {others.map((by) => (
        <Button key={by} look="link" unavailable={busy} onClick={() => choose(by)}>
          {OFFERS[by]}
        </Button>
      ))}
    </div>
  );

  if (!round && way.by === "push") {
    return (
      <>
        <AskPush
          project={page.project}
          userId={way.userId}
          busy={busy}
          error={error}
          onSend={(userId) => start({ by: "push", userId })}
        />
        {links}
      </>
    );
  }
  return (
    <>
      {round ? (
        <HandoffRound
          key={round.accessId}
          project={page.project}
          flow={flow}
          round={round}
          busy={busy}
          onRenew={() => start(way)}
        />
      ) : (
        <Screen title="Sign in with your phone" lead={error ? undefined : "Getting a code…"}>
          <Notices error={error} />
          {error && (
            <div class="actions">
              <Button onClick={() => start(way)}>Try again</Button>
            </div>
          )}
        </Screen>
      )}
      {round && <Notices error={error} />}
      {links}
    </>
  );
}
