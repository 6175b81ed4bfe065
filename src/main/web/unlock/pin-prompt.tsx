import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { type Device, lockoutOf } from "../device/device";
import type { Identity } from "../device/identity-store";
import { isRefusal } from "../device/refusal";
import { Confirm } from "../ui/confirm";
import { Screen } from "../ui/screen";
import type { Identities } from "../ui/use-identities";
import { IdentityChip } from "../ui/user-label";
import { EnterPin } from "./enter-pin";
import { IdentityList } from "./identity-list";
import { LockedOut } from "./locked-out";

type Step = { at: "list" } | { at: "pin" | "retry" | "remove"; userId: string };

interface Props {
  device: Device;
  identities: Identities;
  /** What the PIN is for, such as "to continue to Demo". */
  lead: ComponentChildren;
  /** Whose PIN to ask for at first; without it, the person picks. */
  userId?: string;
  /** Shown with that first request. */
  hint?: string;
  onPin(identity: Identity, pin: string): Promise<void>;
  /** Leads to verification, for a new identity or for one that needs a new PIN. */
  onVerify(userId?: string): void;
}

/** Picks one of this browser's identities and asks for its PIN. */
export function PinPrompt({
  device,
  identities,
  lead,
  userId,
  hint,
  onPin,
  onVerify,
}: Props): VNode {
  const [step, setStep] = useState<Step>(userId ? { at: "pin", userId } : { at: "list" });
  const label = device.project.identityTypeLabel;
  const showList = () => setStep({ at: "list" });
  const identity = step.at !== "list" && identities.all.find((one) => one.userId === step.userId);

  if (!identity) {
    return (
      <Screen title="Choose an identity" lead={lead}>
        <IdentityList
          identities={identities.all}
          label={label}
          onPick={(picked) => setStep({ at: "pin", userId: picked.userId })}
          onRemove={(picked) => setStep({ at: "remove", userId: picked.userId })}
          onAdd={() => onVerify()}
        />
      </Screen>
    );
  }

  if (step.at === "remove") {
    const remove = async () => {
      await device.identities.remove(identity.userId);
      await identities.refresh();
    };
    return (
      <Confirm title="Remove this identity?" verb="Remove" onConfirm={remove} onCancel={showList}>
        <bdi class="strong">{identity.userId}</bdi> will be removed from this browser. The account
        stays, but you’ll have to verify again to use it here.
      </Confirm>
    );
  }

  const chip = <IdentityChip userId={identity.userId} caption={label} onSwitch={showList} />;
  const verifyAgain = () => onVerify(identity.userId);
  if (identity.lockout && step.at === "pin") {
    return (
      <LockedOut
        lockout={identity.lockout}
        chip={chip}
        onVerify={verifyAgain}
        onRetry={() => setStep({ at: "retry", userId: identity.userId })}
      />
    );
  }

  const submit = async (pin: string) => {
    try {
      await onPin(identity, pin);
    } catch (error) {
      if (!lockoutOf(error) && !isRefusal(error, "IDENTITY_REMOVED")) throw error;
      await identities.refresh();
      setStep({ at: "pin", userId: identity.userId });
    }
  };
  return (
    <EnterPin
      identity={identity}
      lead={lead}
      chip={chip}
      hint={identity.userId === userId ? hint : undefined}
      onPin={submit}
      onForgot={verifyAgain}
    />
  );
}
