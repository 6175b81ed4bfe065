import type { ComponentChildren, VNode } from "preact";
import type { Identity } from "../device/identity-store";
import { isRefusal, Refusal } from "../device/refusal";
import { Button } from "../ui/button";
import { PinPad } from "../ui/pin-pad";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";

interface Props {
  identity: Identity;
  lead: ComponentChildren;
  chip: VNode;
  hint?: string;
  onPin(pin: string): Promise<void>;
  onForgot(): void;
}

export function EnterPin({ identity, lead, chip, hint, onPin, onForgot }: Props): VNode {
  const { busy, error, run } = useAction();
  return (
    <Screen title="Enter your PIN" lead={lead}>
      {chip}
      <PinPad
        label={`PIN for ${identity.userId}`}
        length={identity.pinLength}
        busy={busy ? "Checking…" : undefined}
        error={error}
        hint={hint}
        onComplete={(pin) => run(() => onPin(pin).catch(withAttemptsLeft))}
      />
      <div class="links">
        <Button look="link" unavailable={busy} onClick={onForgot}>
          Forgot your PIN?
        </Button>
      </div>
    </Screen>
  );
}

function withAttemptsLeft(error: unknown): never {
  if (!isRefusal(error, "UNSUCCESSFUL_AUTHENTICATION") || !error.context.attemptsLeft) throw error;
  const left = Number(error.context.attemptsLeft);
  const warning =
    left === 1 ? "1 attempt left before this browser is blocked." : `${left} attempts left.`;
  throw new Refusal(error.code, `Wrong PIN. ${warning}`);
}
