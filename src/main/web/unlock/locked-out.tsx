import type { VNode } from "preact";
import type { Lockout } from "../device/identity-store";
import { Button } from "../ui/button";
import { Screen } from "../ui/screen";

const WORDS: Record<Lockout, { title: string; cause: string }> = {
  blocked: {
    title: "This browser is blocked",
    cause: "The PIN was wrong too many times. Your other devices still work.",
  },
  revoked: {
    title: "Access was revoked",
    cause: "You or an administrator took away this browser’s access.",
  },
  unknown: {
    title: "This browser isn’t recognised",
    cause: "The service no longer knows the key that is kept here.",
  },
};

interface Props {
  lockout: Lockout;
  chip: VNode;
  onVerify(): void;
  onRetry(): void;
}

export function LockedOut({ lockout, chip, onVerify, onRetry }: Props): VNode {
  const { title, cause } = WORDS[lockout];
  return (
    <Screen
      title={title}
      lead={`${cause} Verify again to choose a new PIN.`}
      icon="lock"
      tone="danger"
    >
      {chip}
      <div class="actions">
        <Button onClick={onVerify}>Verify again</Button>
      </div>
      {/* A block is never lifted. */}
      {lockout !== "blocked" && (
        <div class="links">
          <Button look="link" onClick={onRetry}>
            Access restored? Enter your PIN
          </Button>
        </div>
      )}
    </Screen>
  );
}
