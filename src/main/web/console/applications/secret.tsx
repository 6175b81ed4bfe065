import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import type { Api } from "../api";
import { SecretDialog } from "../components/copy";
import { ConfirmButton, FormDialog } from "../components/dialog";
import { Select } from "../components/input";
import { Panel } from "../components/page";
import { Time } from "../components/time";
import type { Client } from "../model";

const OVERLAPS = {
  0: "Not at all: it has leaked",
  3600: "For an hour",
  86400: "For a day",
  604800: "For a week",
};

interface Props {
  api: Api;
  client: Client;
  onChanged(client: Client): void;
}

export function Secret({ api, client, onChanged }: Props): VNode {
  const [overlap, setOverlap] = useState<string>();
  const [secret, setSecret] = useState<string>();
  const until = client.previousSecretUntil;

  async function rotate(): Promise<void> {
    const { clientSecret, ...rotated } = await api.send<Client>(
      "POST",
      // A leaked secret may have issued links and activation tokens.
      `/secret?cascade=${overlap === "0"}`,
      { overlapSeconds: Number(overlap) },
      client.version,
    );
    onChanged(rotated);
    setSecret(clientSecret);
  }

  return (
    <Panel
      title="Client secret"
      lead={
        until ? (
          <>
            The previous secret still works until <Time at={until} exact />.
          </>
        ) : (
          "Pinfold keeps only its hash. If it is lost or has leaked, make a new one."
        )
      }
      actions={
        <>
          {until && (
            <ConfirmButton
              label="End the overlap"
              look="quiet"
              title="End the previous secret now?"
              verb="End it"
              onConfirm={() => api.send<Client>("DELETE", "/previous-secret").then(onChanged)}
            >
              Wherever it is still in use, people will not be able to sign in.
            </ConfirmButton>
          )}
          <Button look="quiet" onClick={() => setOverlap("86400")}>
            Rotate the secret
          </Button>
        </>
      }
    >
      {overlap && (
        <FormDialog
          title="Make a new secret?"
          verb="Rotate"
          destructive
          onSubmit={rotate}
          onClose={() => setOverlap(undefined)}
        >
          <Select
            label="The current secret keeps working"
            options={OVERLAPS}
            value={overlap}
            onInput={setOverlap}
            hint={
              overlap === "0"
                ? "Links and activation tokens that it has issued end too."
                : until
                  ? "The one before it stops at once."
                  : "Time to put the new one into your application."
            }
          />
        </FormDialog>
      )}
      {secret && !overlap && (
        <SecretDialog
          title="The new secret"
          name="Client secret"
          value={secret}
          advice="Put it into your application’s settings."
          onClose={() => setSecret(undefined)}
        />
      )}
    </Panel>
  );
}
