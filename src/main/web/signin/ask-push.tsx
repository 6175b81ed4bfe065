import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Project } from "../device/project";
import { Button } from "../ui/button";
import { UserIdField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";

interface Props {
  project: Project;
  userId?: string;
  busy: boolean;
  error?: string;
  onSend(userId: string): void;
}

export function AskPush({ project, userId = "", busy, error, onSend }: Props): VNode {
  const [typed, setTyped] = useState(userId);
  return (
    <Screen
      title="Get a notification"
      icon="devices"
      lead="This works once you’ve turned notifications on in the authenticator on your phone."
    >
      <Form onSubmit={() => onSend(typed)}>
        <UserIdField
          project={project}
          value={typed}
          onInput={setTyped}
          invalid={!!error}
          autofocus
          forgetful
        />
        <Notices error={error} />
        <div class="actions">
          <Button busy={busy}>Send notification</Button>
        </div>
      </Form>
    </Screen>
  );
}
