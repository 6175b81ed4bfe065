import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { SentMail } from "../device/verification";
import { Button } from "../ui/button";
import { minutesAndSeconds, useCountdown } from "../ui/countdown";
import { CODE_LENGTH, CodeField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";

interface Props {
  mail: SentMail;
  /** Where mail goes when the server sends none. */
  mailboxUrl?: string;
  onCode(code: string): Promise<void>;
  onResend(): Promise<void>;
  onChangeAddress(): void;
}

export function CheckMail({ mail, mailboxUrl, onCode, onResend, onChangeAddress }: Props): VNode {
  const [code, setCode] = useState("");
  const [news, setNews] = useState<string>();
  const { busy, error, run, setError } = useAction();
  const wait = useCountdown(mail.resendAt);

  function submit(digits: string): void {
    setNews(undefined);
    if (digits.length === CODE_LENGTH) run(() => onCode(digits));
    else setError("Enter all six digits of the code.");
  }

  async function resend(): Promise<void> {
    setNews(undefined);
    await onResend();
    setCode("");
    setNews(`We’ve sent a new ${mail.method}.`);
  }

  const notices = <Notices error={error} news={news} />;
  const lead = (
    <>
      To choose your PIN, {mail.method === "link" ? "open the link" : "enter the code"} that we’ve
      sent to <bdi class="strong">{mail.userId}</bdi>
    </>
  );
  return (
    <Screen title="Check your email" icon="mail" lead={lead}>
      {mailboxUrl && (
        <p class="notice">
          This server doesn’t send real mail.{" "}
          <a href={mailboxUrl} target="_blank" rel="noopener">
            Open the local mailbox
          </a>
        </p>
      )}
      {mail.method === "link" ? (
        notices
      ) : (
        <Form onSubmit={() => submit(code)}>
          <CodeField
            label="Six-digit code"
            value={code}
            onInput={setCode}
            invalid={!!error}
            autofocus
          />
          {notices}
          <div class="actions">
            <Button busy={busy}>Continue</Button>
          </div>
        </Form>
      )}
      <div class="links">
        <Button look="link" unavailable={busy || wait > 0} onClick={() => run(resend)}>
          {wait > 0 ? `Send again in ${minutesAndSeconds(wait)}` : "Send again"}
        </Button>
        <Button look="link" onClick={onChangeAddress}>
          Use another address
        </Button>
      </div>
    </Screen>
  );
}
