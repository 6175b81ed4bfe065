import type { ComponentChildren, VNode } from "preact";
import { Authenticate } from "../authenticate/authenticate";
import type { Device } from "../device/device";
import type { Identity } from "../device/identity-store";
import { type SentMail, sendMail } from "../device/verification";
import { Button } from "../ui/button";
import type { Identities } from "../ui/use-identities";

/** What every screen of the authenticator works with. */
export interface Phone {
  device: Device;
  identities: Identities;
  mailboxUrl?: string;
  /** Goes to the first screen, which then tells the news. */
  goHome(news?: string): void;
}

export function mailBackToApp(device: Device, userId: string): Promise<SentMail> {
  return sendMail(device, userId, { authenticator: true });
}

interface Props {
  phone: Phone;
  /** What the PIN is for. */
  lead: ComponentChildren;
  userId?: string;
  onPin(identity: Identity, pin: string): Promise<void>;
}

export function AskPin({ phone, lead, userId, onPin }: Props): VNode {
  return (
    <Authenticate
      device={phone.device}
      identities={phone.identities}
      pageContext={{ loginHint: userId }}
      lead={lead}
      mailboxUrl={phone.mailboxUrl}
      sendMail={(address) => mailBackToApp(phone.device, address)}
      onPin={onPin}
    />
  );
}

export function Cancel({ phone }: { phone: Phone }): VNode {
  return (
    <div class="card-foot">
      <Button look="link" onClick={() => phone.goHome()}>
        Cancel
      </Button>
    </div>
  );
}
