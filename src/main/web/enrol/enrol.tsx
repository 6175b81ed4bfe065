import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Activation, Device } from "../device/device";
import type { Identity } from "../device/identity-store";
import { isRefusal } from "../device/refusal";
import { sameUser } from "../device/user-id";
import { codeSentBefore, redeemCode, type SentMail } from "../device/verification";
import { Button } from "../ui/button";
import { Confirm } from "../ui/confirm";
import { DateTime } from "../ui/date-time";
import { Screen } from "../ui/screen";
import { CheckMail } from "./check-mail";
import { ChoosePin } from "./choose-pin";
import { EnterQuickCode } from "./enter-quick-code";
import { Start } from "./start";
import type { EnrolStep } from "./step";

interface Props {
  device: Device;
  identities: Identity[];
  /** What the enrolment is for, such as "to continue to Demo". */
  lead: ComponentChildren;
  mailboxUrl?: string;
  step: EnrolStep;
  onStep(step: EnrolStep): void;
  sendMail(userId: string): Promise<SentMail>;
  onEnrolled(identity: Identity, pin: string): Promise<void>;
  /** Leads to the identities that this browser already holds. */
  onLeave(): void;
}

/** From verification to a stored identity. */
export function Enrol(props: Props): VNode {
  const { device, identities, step, onStep } = props;
  const { project } = device;
  const lastMail = useRef<SentMail | undefined>(step.at === "mail" ? step.mail : undefined);
  const chosenPin = useRef<string | undefined>(undefined);
  const start = (userId?: string) => onStep({ at: "start", userId });

  async function mail(userId: string): Promise<void> {
    lastMail.current = await props.sendMail(userId);
    onStep({ at: "mail", mail: lastMail.current });
  }

  /** Someone who went back and kept their address should not have to wait for a second mail. */
  async function mailOnce(userId: string): Promise<void> {
    const last = lastMail.current;
    if (last && sameUser(last.userId, userId) && last.resendAt > Date.now()) {
      onStep({ at: "mail", mail: last });
    } else {
      await mail(userId).catch((error: unknown) => {
        const earlier = codeSentBefore(error, userId);
        if (!earlier) throw error;
        onStep({ at: "mail", mail: earlier });
      });
    }
  }

  async function redeem(userId: string, code: string): Promise<void> {
    onStep({ at: "pin", activation: await redeemCode(device, userId, code) });
    lastMail.current = undefined;
  }

  async function enrol(activation: Activation, pin: string): Promise<void> {
    const { userId } = activation;
    try {
      await props.onEnrolled(await device.enrol(activation, pin), pin);
    } catch (error) {
      if (isRefusal(error, "INVALID_ACTIVATION_TOKEN")) {
        onStep({ at: "expired", userId });
      } else if (isRefusal(error, "TOO_MANY_DEVICES") && error.context.oldestDevice) {
        const { oldestDevice: name, oldestUsedAt } = error.context;
        chosenPin.current = pin;
        onStep({ at: "full", activation, oldest: { name, usedAt: Number(oldestUsedAt) } });
      } else if (isRefusal(error, "TOO_MANY_DEVICES", "USER_REVOKED")) {
        onStep({ at: "refused", userId, reason: error.message });
      } else {
        throw error;
      }
    }
  }

  /** After a reload the PIN is gone from memory, and is asked for again. */
  async function replaceOldest(activation: Activation): Promise<void> {
    const agreed: Activation = { ...activation, replaceOldest: true };
    if (chosenPin.current) await enrol(agreed, chosenPin.current);
    else onStep({ at: "pin", activation: agreed });
  }

  const leave = identities.length > 0 && (
    <Button look="link" onClick={props.onLeave}>
      Use a saved identity
    </Button>
  );
  const deadEnd = (title: string, reason: string, userId?: string) => (
    <Screen title={title} lead={reason} icon="alert" tone="danger">
      <div class="actions">
        <Button onClick={() => start(userId)}>Start again</Button>
      </div>
      <div class="links">{leave}</div>
    </Screen>
  );

  switch (step.at) {
    case "start": {
      const { userId } = step;
      return (
        <Start
          project={project}
          lead={props.lead}
          userId={userId}
          again={identities.some((identity) => identity.userId === userId)}
          onAddress={mailOnce}
        >
          {project.quickCodeEnabled && (
            <Button look="link" onClick={() => onStep({ at: "quick-code", userId })}>
              I have a QuickCode
            </Button>
          )}
          {leave}
        </Start>
      );
    }
    case "quick-code":
      return (
        <EnterQuickCode
          project={project}
          userId={step.userId}
          onCode={redeem}
          onBack={() => start(step.userId)}
        />
      );
    case "mail":
      return (
        <CheckMail
          mail={step.mail}
          mailboxUrl={props.mailboxUrl}
          onCode={(code) => redeem(step.mail.userId, code)}
          onResend={() => mail(step.mail.userId)}
          onChangeAddress={() => start(step.mail.userId)}
        />
      );
    case "pin":
      return (
        <ChoosePin
          project={project}
          userId={step.activation.userId}
          title="Choose a PIN"
          onChosen={(pin) => enrol(step.activation, pin)}
        >
          {leave}
        </ChoosePin>
      );
    case "full":
      return (
        <Confirm
          title="Replace an old device?"
          verb="Replace it"
          onConfirm={() => replaceOldest(step.activation)}
          onCancel={() => start(step.activation.userId)}
        >
          You have as many devices as are allowed. The longest-unused is{" "}
          <bdi class="strong">{step.oldest.name}</bdi>, last used{" "}
          <DateTime seconds={step.oldest.usedAt} />. If you replace it, it is signed out and its PIN
          stops working.
        </Confirm>
      );
    case "expired":
      return deadEnd(
        "This verification has expired",
        "It works once, and only for a while. Start again to get a fresh one.",
        step.userId,
      );
    case "refused":
      return deadEnd("This browser can’t be set up", step.reason, step.userId);
  }
}
