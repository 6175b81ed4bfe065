import type { VNode } from "preact";
import type { Identity } from "../device/identity-store";
import { Confirm } from "../ui/confirm";
import { Notifications } from "./notifications";
import type { Phone } from "./phone";

export function RemoveIdentity({ phone, identity }: { phone: Phone; identity: Identity }): VNode {
  async function remove(): Promise<void> {
    // Being offline is no reason to keep a key that its owner wants gone.
    await new Notifications(phone.device.project).turnOff(identity).catch(() => undefined);
    await phone.device.identities.remove(identity.userId);
    phone.goHome(`${identity.userId} has been removed.`);
  }

  return (
    <Confirm
      title="Remove this identity?"
      verb="Remove"
      onConfirm={remove}
      onCancel={() => phone.goHome()}
    >
      <bdi class="strong">{identity.userId}</bdi> will be removed from this phone. The account
      stays, but you’ll have to verify again to use it here.
    </Confirm>
  );
}
