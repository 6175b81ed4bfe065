import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "./button";
import { useCountdown } from "./countdown";
import { Notices } from "./notice";
import { Screen } from "./screen";
import { BigCode, TimeLeft } from "./time-left";
import { useAction } from "./use-action";
import { IdentityChip } from "./user-label";

interface Props {
  userId: string;
  create(): Promise<{ code: string; ttlSeconds: number }>;
  onDone(): void;
}

export function ShowQuickCode({ userId, create, onDone }: Props): VNode {
  const [issued, setIssued] = useState<{ code: string; ttlSeconds: number; until: number }>();
  const { busy, error, run } = useAction();
  const left = useCountdown(issued?.until ?? 0);

  const renew = () =>
    run(async () => {
      const { code, ttlSeconds } = await create();
      setIssued({ code, ttlSeconds, until: Date.now() + ttlSeconds * 1000 });
    });
  useEffect(() => void renew(), []);

  const live = left > 0 ? issued : undefined;
  return (
    <Screen
      title="Your QuickCode"
      icon="devices"
      lead="On the new device, choose “I have a QuickCode”."
    >
      <IdentityChip userId={userId} caption="Enter it with" />
      <div role="status">{live && <BigCode digits={live.code} />}</div>
      {live && (
        <>
          <TimeLeft left={left} of={live.ttlSeconds} />
          <p class="notice">Never share this code. Whoever has it can get into your account.</p>
        </>
      )}
      <Notices error={error} news={issued && !live ? "That code has expired." : undefined} />
      <div class="actions">
        {!live && (issued || error) && (
          <Button busy={busy} onClick={renew}>
            Get a new code
          </Button>
        )}
        <Button look="quiet" onClick={onDone}>
          Done
        </Button>
      </div>
    </Screen>
  );
}
