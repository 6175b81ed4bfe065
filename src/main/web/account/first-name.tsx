import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";

interface Props {
  saved?: string;
  onSave(name: string): Promise<void>;
}

export function FirstName({ saved, onSave }: Props): VNode {
  const [name, setName] = useState(saved ?? "");
  const [news, setNews] = useState<string>();
  const { busy, error, run } = useAction();

  async function save(): Promise<void> {
    setNews(undefined);
    await onSave(name.trim());
    setNews("Your name has been saved.");
  }

  return (
    <section>
      <h2>Profile</h2>
      <Form onSubmit={() => run(save)}>
        <div class="inline">
          <TextField
            label="First name"
            autocomplete="given-name"
            value={name}
            invalid={!!error}
            onInput={(typed) => {
              setName(typed);
              setNews(undefined);
            }}
          />
          <Button look="quiet" busy={busy} label="Save first name">
            Save
          </Button>
        </div>
        <Notices error={error} news={news} />
      </Form>
    </section>
  );
}
