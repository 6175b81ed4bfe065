import type { VNode } from "preact";
import type { Project } from "../device/project";
import { QrCode } from "../qr/qr-code";
import { Button } from "../ui/button";
import { useCountdown } from "../ui/countdown";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { BigCode, TimeLeft } from "../ui/time-left";
import { IdentityChip } from "../ui/user-label";
import type { Flow, Round } from "./flow";
import { useProgress } from "./use-progress";

interface Props {
  project: Project;
  flow: Flow;
  round: Round;
  busy: boolean;
  onRenew(): void;
}

/** One round, from its code to its end. */
export function HandoffRound({ project, flow, round, busy, onRenew }: Props): VNode {
  const { status, userId, until, offline } = useProgress(flow, round);
  const left = useCountdown(until);
  const pushed = round.matchNumber !== undefined;

  if (status === "abort" || status === "expired") {
    const declined = status === "abort";
    return (
      <Screen
        title={declined ? "Declined on the phone" : "That took too long"}
        icon={declined ? "alert" : "clock"}
        tone={declined ? "danger" : undefined}
        lead={
          declined
            ? `${pushed ? "Or the number didn’t match. " : ""}Nobody was signed in.`
            : "A code works for a few minutes only."
        }
      >
        <div class="actions">
          <Button busy={busy} onClick={onRenew}>
            {pushed ? "Send another notification" : "Get a new code"}
          </Button>
        </div>
      </Screen>
    );
  }

  const seen = status !== "new";
  const { title, lead, code } = seen && !pushed ? SEEN : instructions(project, round);
  return (
    <Screen title={title} lead={lead} icon={code ? undefined : "devices"}>
      {code}
      <div class="following" role="status">
        {userId && <IdentityChip userId={userId} caption="Signing in" />}
        {seen && <p class="muted small">Waiting for the PIN on your phone…</p>}
      </div>
      <TimeLeft left={left} of={round.ttlSeconds} />
      <Notices error={offline ? "Can’t reach the server. Still trying…" : undefined} />
      {seen && !pushed && (
        <div class="links">
          <Button look="link" unavailable={busy} onClick={onRenew}>
            Not you? Get a new code
          </Button>
        </div>
      )}
    </Screen>
  );
}

interface Instructions {
  title: string;
  lead: VNode | string;
  code?: VNode;
}

const SEEN: Instructions = {
  title: "Continue on your phone",
  lead: "Check the request there, then enter your PIN.",
};

function instructions(project: Project, round: Round): Instructions {
  if (round.matchNumber !== undefined) {
    return {
      title: "Check your phone",
      lead: "If it has notifications on for that identity, one is on its way. Open it and enter this number.",
      code: <BigCode digits={String(round.matchNumber)} />,
    };
  }
  if (round.accessNumber) {
    // Someone has to type it, so a line may end before a slash rather than inside a word.
    const parts = `${project.url.replace(/^https?:\/\//, "")}/app`.split(/(?=\/)/);
    const address = (
      <span class="strong">{parts.flatMap((part) => [part, <wbr key={part} />])}</span>
    );
    return {
      title: "Your access number",
      lead: <>On your phone, open {address} and enter this number.</>,
      code: <BigCode digits={round.accessNumber} />,
    };
  }
  return {
    title: "Scan with your phone",
    lead: "Point its camera at this code. Your PIN and identity stay on the phone.",
    code: <QrCode text={round.qrURL ?? ""} />,
  };
}
