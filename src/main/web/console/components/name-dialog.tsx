import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { FormDialog } from "./dialog";
import { Input } from "./input";

interface Props {
  title: string;
  verb: string;
  label: string;
  hint: string;
  initial?: string;
  /** What to say if the name is left empty. */
  ifEmpty: string;
  onName(name: string): Promise<void>;
  onClose(): void;
}

/** Asks for one name. */
export function NameDialog({
  label,
  hint,
  initial = "",
  ifEmpty,
  onName,
  ...dialog
}: Props): VNode {
  const [name, setName] = useState(initial);
  return (
    <FormDialog
      {...dialog}
      blockedReason={name.trim() ? undefined : ifEmpty}
      onSubmit={() => onName(name)}
    >
      <Input label={label} hint={hint} value={name} onInput={setName} />
    </FormDialog>
  );
}
