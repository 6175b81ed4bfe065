import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/button";
import { CodeField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { When } from "../ui/when";
import { IdentityChip } from "../ui/who";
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
        {details.prerollId && <IdentityChip userId={details.prerollId} caption="As" />}
        <dl class="facts">
          {fact("Application", details.appName)}
          {fact("It says", details.description)}
          {fact("Browser", details.browser)}
          {fact("IP address", details.address)}
          <dt>Time</dt>
          <dd>
            <When seconds={details.requestTime} />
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
