import type { ComponentChildren, VNode } from "preact";
import { Button } from "./button";
import { Notices } from "./notice";
import { Screen } from "./screen";
import { useAction } from "./use-action";

interface Props {
  title: string;
  verb: string;
  onConfirm(): Promise<void>;
  onCancel(): void;
  children: ComponentChildren;
}

/** Asks before something that cannot be undone. */
export function Confirm({ title, verb, onConfirm, onCancel, children }: Props): VNode {
  const { busy, error, run } = useAction();
  return (
    <Screen title={title} lead={children} icon="trash" tone="danger">
      <Notices error={error} />
      <div class="actions">
        <Button look="quiet" onClick={onCancel}>
          Keep it
        </Button>
        <Button look="danger" busy={busy} onClick={() => run(onConfirm)}>
          {verb}
        </Button>
      </div>
    </Screen>
  );
}
