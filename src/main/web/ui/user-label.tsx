import type { VNode } from "preact";
import { Icon } from "./icon";

interface Props {
  userId: string;
  /** The project's word for a user ID, or the identity's state. */
  caption: string;
}

export function UserLabel({ userId, caption }: Props): VNode {
  // A long address breaks best before its @.
  const [name, domain] = userId.split(/(?=@[^@]*$)/);
  return (
    <>
      <span class="avatar" aria-hidden="true">
        {[...userId][0]?.toUpperCase()}
      </span>
      <span class="who">
        <small>{caption}</small>{" "}
        <bdi>
          {name}
          {domain && <wbr />}
          {domain}
        </bdi>
      </span>
    </>
  );
}

/** Names the identity that a screen is about, and may lead to the others. */
export function IdentityChip({ onSwitch, ...who }: Props & { onSwitch?: () => void }): VNode {
  if (!onSwitch) {
    return (
      <p class="chip">
        <UserLabel {...who} />
      </p>
    );
  }
  return (
    <button type="button" class="chip" onClick={onSwitch}>
      <UserLabel {...who} />
      <span class="visually-hidden">Switch identity</span>
      <Icon name="chevron" />
    </button>
  );
}
