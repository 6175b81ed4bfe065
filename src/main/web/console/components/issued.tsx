import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import type { Api } from "../api";
import { FormDialog } from "./dialog";
import { Field } from "./input";
import { Loading, useLoad } from "./load";

interface Item {
  kind: string;
  name: string;
  endedByCascade: boolean;
}

const KINDS: Record<string, string> = {
  api_token: "API tokens",
  link: "Verification links for",
  activation_token: "Activation tokens for",
  invitation: "Invitations for",
  client_secret: "Secrets of the applications",
  device: "Devices of",
};

interface Props {
  api: Api;
  /** Of the token, client or administrator. */
  path: string;
  label: string;
  about?: string;
  look?: "quiet" | "link";
  title: string;
  verb?: string;
  onDeleted(): unknown;
  children: ComponentChildren;
}

/** Deletes something that issues credentials, and by default ends those too. */
export function DeleteIssuer(props: Props): VNode {
  const { api, path, label, about, look = "link", verb = label } = props;
  const [cascade, setCascade] = useState<boolean>();

  async function remove(): Promise<void> {
    await api.send("DELETE", `${path}?cascade=${cascade}`);
    await props.onDeleted();
  }

  return (
    <>
      <span class="destructive">
        <Button look={look} label={about && `${label} ${about}`} onClick={() => setCascade(true)}>
          {label}
        </Button>
      </span>
      {cascade !== undefined && (
        <FormDialog
          title={props.title}
          verb={verb}
          destructive
          onSubmit={remove}
          onClose={() => setCascade(undefined)}
        >
          <p class="muted">{props.children}</p>
          <Issued api={api} path={path} cascade={cascade} onCascade={setCascade} />
        </FormDialog>
      )}
    </>
  );
}

interface IssuedProps extends Pick<Props, "api" | "path"> {
  cascade: boolean;
  onCascade(cascade: boolean): void;
}

function Issued({ api, path, cascade, onCascade }: IssuedProps): VNode {
  const loaded = useLoad(
    () => api.get<{ items: Item[]; truncated: boolean }>(`${path}/issued`),
    [path],
  );
  if (!loaded.value) return <Loading of={loaded} />;
  const ending = loaded.value.items.filter((item) => item.endedByCascade);
  const staying = loaded.value.items.filter((item) => !item.endedByCascade);
  return (
    <>
      {ending.length > 0 && (
        <Field label="Also end what was issued" kind="switch" hint={<Names items={ending} />}>
          {(control) => (
            <input
              {...control}
              type="checkbox"
              checked={cascade}
              onChange={(event) => onCascade(event.currentTarget.checked)}
            />
          )}
        </Field>
      )}
      {staying.length > 0 && (
        <p class="notice">
          These stay, so check them if you suspect misuse. <Names items={staying} />
        </p>
      )}{" "}
      {loaded.value.truncated && <p class="notice warn">There are more than can be listed here.</p>}
    </>
  );
}

function Names({ items }: { items: Item[] }): VNode {
  const lines = Object.entries(KINDS).flatMap(([kind, words]) => {
    const names = [...new Set(items.filter((item) => item.kind === kind).map(({ name }) => name))];
    return names.length > 0 ? [`${words}: ${names.join(", ")}.`] : [];
  });
  return <bdi>{lines.join(" ")}</bdi>;
}
