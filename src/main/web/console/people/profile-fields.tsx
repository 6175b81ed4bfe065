import type { VNode } from "preact";
import { Input } from "../components/input";

/** A profile as it is being typed, with one group on each line. */
export interface ProfileDraft {
  firstName: string;
  groups: string;
}

interface Props<Draft> {
  draft: Draft;
  groupRows: number;
  onChange(draft: Draft): void;
}

export function ProfileFields<Draft extends ProfileDraft>({
  draft,
  groupRows,
  onChange,
}: Props<Draft>): VNode {
  return (
    <>
      <Input
        label="First name"
        value={draft.firstName}
        onInput={(firstName) => onChange({ ...draft, firstName })}
      />
      <Input
        label="Groups"
        hint="One on each line."
        rows={groupRows}
        value={draft.groups}
        onInput={(groups) => onChange({ ...draft, groups })}
      />
    </>
  );
}
