import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { ConfirmButton, FormDialog } from "../components/dialog";
import { Select } from "../components/input";
import { Badge, Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { Time } from "../components/time";
import { type ProjectPageProps, useConsoleSession, useHasRole } from "../context";
import type { Items } from "../model";

interface Key {
  kid: string;
  purpose: string;
  algorithm: string;
  signsFrom: number;
  publishedUntil?: number;
}

const PURPOSES: Record<string, string> = {
  id_token_rs256: "ID tokens",
  id_token_es256: "ID tokens",
  device_token: "Device tokens",
  certificate: "Signature certificates",
  push_webhook: "The push webhook",
};
const DELAYS = { 0: "At once", 900: "In 15 minutes", 86400: "In a day" };

export function Keys({ api }: ProjectPageProps): VNode {
  const { announce } = useConsoleSession();
  const list = useList<Key>(api, "/keys");
  const [delay, setDelay] = useState<string>();
  const isOwner = useHasRole("owner");
  const keys = list.value?.items ?? [];

  function state(key: Key): VNode {
    const hasBegun = (one: Key) => one.signsFrom <= Date.now() / 1000;
    if (!hasBegun(key))
      return (
        <div>
          <Badge>Next</Badge>
          <small>
            signs <Time at={key.signsFrom} />
          </small>
        </div>
      );
    // The list is newest first.
    if (key === keys.find((one) => one.purpose === key.purpose && hasBegun(one)))
      return <Badge tone="good">Signing</Badge>;
    return (
      <div>
        <Badge tone="plain">Retired</Badge>
        <small>
          {(key.publishedUntil ?? 0) > Date.now() / 1000 ? (
            <>
              published until <Time at={key.publishedUntil} />
            </>
          ) : (
            "no longer published"
          )}
        </small>
      </div>
    );
  }

  async function rotate(): Promise<void> {
    list.set(await api.send<Items<Key>>("POST", "/keys/rotation", { delaySeconds: Number(delay) }));
    announce("New keys have been published.");
  }

  async function withdraw({ kid }: Key): Promise<void> {
    await api.send("DELETE", `/keys/${kid}`);
    announce("The key has been withdrawn.");
    await list.reload();
  }

  return (
    <Page
      title="Signing keys"
      lead="Applications fetch these by themselves, so a rotation needs nothing of them."
      actions={
        isOwner &&
        keys.length > 0 && (
          <Button look="quiet" onClick={() => setDelay("900")}>
            Rotate the keys
          </Button>
        )
      }
    >
      <Panel>
        <ListTable
          list={list}
          empty="No keys yet. Each is made when it is first needed."
          columns={{
            Signs: (key) => PURPOSES[key.purpose] ?? key.purpose,
            Algorithm: (key) => key.algorithm,
            "Key ID": (key) => <code>{key.kid}</code>,
            State: state,
            Actions:
              isOwner &&
              ((key) => (
                <ConfirmButton
                  label="Withdraw"
                  about={key.kid}
                  title="Withdraw this key?"
                  onConfirm={() => withdraw(key)}
                >
                  Do this if it may have leaked. What it has signed stops being trusted, and a new
                  key takes its place. Applications that cache keys may refuse sign-ins until they
                  fetch them again.
                </ConfirmButton>
              )),
          }}
        />
      </Panel>
      {delay && (
        <FormDialog
          title="Rotate the signing keys?"
          verb="Rotate"
          onSubmit={rotate}
          onClose={() => setDelay(undefined)}
        >
          <Select
            label="The new keys take over"
            options={DELAYS}
            value={delay}
            onInput={setDelay}
            hint="A delay lets applications that cache keys learn of the new ones first."
          />
        </FormDialog>
      )}
    </Page>
  );
}
