import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/button";
import { DateTime } from "../ui/date-time";
import { CodeField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { IdentityChip } from "../ui/user-label";
import type { Details } from "./handoff";

interface Props {
  details: Details;
  onContinue(matchNumber?: number): Promise<void>;
  onDecline(): Promise<void>;
}

/** Shows who asks for what, before any PIN. */
export function Review({ details, onContinue, onDecline }: Props): VNode {
  const [match, setMatch] = useState("");
  const { busy, error, run, setError } = useAction();
  const signing = details.hash !== "";

  function submit(): void {
    if (!details.needsMatchNumber) run(() => onContinue());
    else if (match.length === 2) run(() => onContinue(Number(match)));
    else setError("Enter the two digits that the browser shows.");
  }

  const fact = (name: string, value: string) =>
    value && (
      <>
        <dt>{name}</dt>
        <dd>
          <bdi>{value}</bdi>
        </dd>
      </>
    );

  return (
    <div class="review">
      <Screen
        title={signing ? "Do you want to sign this?" : "Is this you signing in?"}
        lead="Continue only if you started this yourself. If someone sent you this code or asked you to approve it, decline."
      >
        <Warnings details={details} />
        {details.prerollId && <IdentityChip userId={details.prerollId} caption="As" />}
        <dl class="facts">
          {fact("Application", details.appName)}
          {details.openedBy !== "anonymous"
            ? fact("It says", details.description)
            : signing && fact("Unverified text", details.description)}
          {fact(
            "Web page",
            details.origin === "null" ? "Hidden" : details.origin.replace(/^https:\/\//, ""),
          )}
          {fact("Browser", details.browser)}
          {fact("IP address", details.address)}
          <dt>Time</dt>
          <dd>
            <DateTime seconds={details.requestTime} />
          </dd>
          {signing && (
            <>
              <dt>Hash</dt>
              <dd>
                <code>{details.hash}</code>
              </dd>
            </>
          )}
        </dl>
        {details.needsConsent && (
          <p class="notice">
            If you continue, <bdi class="strong">{details.appName}</bdi> may see your name and user
            ID, and tell your devices apart. You can withdraw that on your account page.
          </p>
        )}
        <Form onSubmit={submit}>
          {details.needsMatchNumber && (
            <CodeField
              label="Number shown in the browser"
              length={2}
              value={match}
              onInput={setMatch}
              invalid={!!error}
            />
          )}
          <Notices error={error} />
          <div class="actions">
            <Button look="quiet" unavailable={busy} onClick={() => run(onDecline)}>
              Decline
            </Button>
            <Button busy={busy}>Continue</Button>
          </div>
        </Form>
      </Screen>
    </div>
  );
}

/** The signs of a code that a stranger has passed on. */
function Warnings({ details }: { details: Details }): VNode {
  return (
    <>
      {details.foreignOrigin && (
        <p class="notice error">
          <span class="strong">An unknown web page is asking.</span> If you continue, whoever runs
          it can act as you.
        </p>
      )}
      {details.otherNetwork && (
        <p class="notice warn">
          <span class="strong">That browser is on another network than this phone.</span> That is
          normal on mobile data. If the browser is not in front of you, decline.
        </p>
      )}
    </>
  );
}
