import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Project } from "../device/project";
import { Button } from "../ui/button";
import { UserIdField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";

interface Props {
  project: Project;
  userId?: string;
  onAddress(userId: string): Promise<void>;
  children: ComponentChildren;
}

export function AskAddress({ project, userId = "", onAddress, children }: Props): VNode {
  const [typed, setTyped] = useState(userId);
  const { busy, error, run, setError } = useAction();

  function submit(): void {
    if (typed.trim()) run(() => onAddress(typed.trim()));
    else setError("Enter your email address.");
  }

  return (
    <Form onSubmit={submit}>
      <UserIdField project={project} value={typed} onInput={setTyped} invalid={!!error} autofocus />
      <Notices error={error} />
      <p class="muted small">{children}</p>
      <div class="actions">
        <Button busy={busy}>Continue</Button>
      </div>
    </Form>
  );
}
