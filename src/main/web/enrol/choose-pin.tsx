import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Project } from "../device/project";
import { isWeakPin } from "../mpin/weak-pin";
import { Button } from "../ui/button";
import { PinPad } from "../ui/pin-pad";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";
import { IdentityChip } from "../ui/user-label";

interface Props {
  project: Project;
  userId: string;
  title: string;
  onChosen(pin: string): Promise<void>;
  /** A way out, shown under the keys. */
  children?: ComponentChildren;
}

/** Asks for a new PIN twice. One pad serves both rounds, so that quick typing loses no digit. */
export function ChoosePin({ project, userId, title, onChosen, children }: Props): VNode {
  const [first, setFirst] = useState<string>();
  const { busy, error, run, setError } = useAction();

  async function onComplete(pin: string): Promise<void> {
    if (first === undefined) {
      const weak = project.refuseWeakPins && isWeakPin(pin);
      setError(weak ? "That PIN is too easy to guess. Avoid repeats and runs." : undefined);
      setFirst(weak ? undefined : pin);
      return;
    }
    if (pin === first) await run(() => onChosen(pin));
    else setError("The two PINs didn’t match. Choose your PIN again.");
    setFirst(undefined);
  }

  const confirming = first !== undefined;
  return (
    <Screen
      title={confirming ? "Confirm your PIN" : title}
      lead={`${project.pinLength} digits, for this browser only`}
    >
      <IdentityChip userId={userId} caption={project.identityTypeLabel} />
      <PinPad
        label={confirming ? "Confirm your PIN" : `New PIN for ${userId}`}
        length={project.pinLength}
        busy={busy ? "Setting up this browser…" : undefined}
        error={error}
        hint={confirming ? "Enter the same PIN once more." : "Your PIN never leaves this device."}
        onComplete={onComplete}
      />
      <div class="links">
        {confirming ? (
          <Button look="link" unavailable={busy} onClick={() => setFirst(undefined)}>
            Choose a different PIN
          </Button>
        ) : (
          children
        )}
      </div>
    </Screen>
  );
}
