import type { VNode } from "preact";
import type { Identity, Lockout } from "../device/identity-store";
import { Icon } from "../ui/icon";
import { UserLabel } from "../ui/user-label";

const STATES: Record<Lockout, string> = {
  blocked: "Blocked",
  revoked: "Revoked",
  unknown: "No longer recognised",
};

interface Props {
  identities: Identity[];
  label: string;
  onPick(identity: Identity): void;
  onRemove(identity: Identity): void;
  onAdd(): void;
}

export function IdentityList({ identities, label, onPick, onRemove, onAdd }: Props): VNode {
  return (
    <ul class="identities">
      {identities.map((identity) => (
        <li key={identity.userId} class={identity.lockout && "locked"}>
          <button type="button" class="pick" onClick={() => onPick(identity)}>
            <UserLabel
              userId={identity.userId}
              caption={identity.lockout ? STATES[identity.lockout] : label}
            />
          </button>
          <button
            type="button"
            class="remove"
            aria-label={`Remove ${identity.userId}`}
            title="Remove from this browser"
            onClick={() => onRemove(identity)}
          >
            <Icon name="trash" />
          </button>
        </li>
      ))}
      <li>
        <button type="button" class="pick" onClick={onAdd}>
          <span class="avatar outline">
            <Icon name="plus" />
          </span>
          <span class="who">Add another identity</span>
        </button>
      </li>
    </ul>
  );
}
