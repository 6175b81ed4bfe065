import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Project } from "../device/project";
import { Button } from "../ui/button";
import { CODE_LENGTH, CodeField, UserIdField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { useAction } from "../ui/use-action";

interface Props {
  project: Project;
  userId?: string;
  onCode(userId: string, code: string): Promise<void>;
  onBack(): void;
}

export function EnterQuickCode({ project, userId = "", onCode, onBack }: Props): VNode {
  const [typed, setTyped] = useState(userId);
  const [code, setCode] = useState("");
  const { busy, error, run, setError } = useAction();

  function submit(): void {
    if (!typed.trim()) setError(`Fill in “${project.identityTypeLabel}”.`);
    else if (code.length < CODE_LENGTH) setError("Enter all six digits of the QuickCode.");
    else run(() => onCode(typed.trim(), code));
  }

  return (
    <Screen
      title="Enter your QuickCode"
      icon="devices"
      lead="On a device that is already set up, open “Manage account” and choose “Get a QuickCode”."
    >
      <Form onSubmit={submit}>
        <UserIdField project={project} value={typed} onInput={setTyped} autofocus={!userId} />
        <CodeField label="QuickCode" value={code} onInput={setCode} autofocus={!!userId} />
        <Notices error={error} />
        <div class="actions">
          <Button busy={busy}>Continue</Button>
        </div>
      </Form>
      <div class="links">
        <Button look="link" onClick={onBack}>
          Back
        </Button>
      </div>
    </Screen>
  );
}
