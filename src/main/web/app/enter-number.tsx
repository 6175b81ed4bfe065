import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isRefusal, Refusal } from "../device/refusal";
import { Button } from "../ui/button";
import { CodeField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { ACCESS_NUMBER_LENGTH, isAccessNumber } from "./access-number";
import { Handoff } from "./handoff";
import { Cancel, type Phone } from "./phone";

export function EnterNumber({
  phone,
  onFound,
}: {
  phone: Phone;
  onFound(found: Handoff): void;
}): VNode {
  const [digits, setDigits] = useState("");
  const { busy, error, run, setError } = useAction();

  function submit(): void {
    if (digits.length < ACCESS_NUMBER_LENGTH) setError("Enter all seven digits.");
    else if (!isAccessNumber(digits)) setError("One of the digits is wrong. Check them again.");
    else run(() => Handoff.open(phone.device.project, digits).then(onFound, rewordRefusal));
  }

  return (
    <>
      <Screen
        title="Enter the access number"
        icon="devices"
        lead="On the sign-in page, choose “Sign in with your phone”, then “Use an access number”."
      >
        <Form onSubmit={submit}>
          <CodeField
            label="Access number"
            length={ACCESS_NUMBER_LENGTH}
            value={digits}
            onInput={setDigits}
            invalid={!!error}
            autofocus
          />
          <Notices error={error} />
          <div class="actions">
            <Button busy={busy}>Continue</Button>
          </div>
        </Form>
      </Screen>
      <Cancel phone={phone} />
    </>
  );
}

function rewordRefusal(error: unknown): never {
  if (!isRefusal(error, "INVALID_AUTHENTICATION_SESSION")) throw error;
  throw new Refusal(
    error.code,
    "No browser is waiting with that number. Check it, or get a new one.",
  );
}
