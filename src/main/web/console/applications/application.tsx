import type { VNode } from "preact";
import { DeleteIssuer } from "../components/issued";
import { Loading, useLoad } from "../components/load";
import { Page, Panel } from "../components/page";
import { type ProjectPageProps, useConsoleSession, useHasRole } from "../context";
import type { Client } from "../model";
import { navigate } from "../route";
import { SettingsForm } from "../settings/settings-form";
import { Connection } from "./connection";
import { Secret } from "./secret";

const NOT_SETTINGS = ["clientId", "version", "previousSecretUntil"];

export function Application({
  project,
  api: projectApi,
  link,
  id,
}: ProjectPageProps & { id: string }): VNode {
  const { schemas, announce } = useConsoleSession();
  const isOwner = useHasRole("owner");
  const api = projectApi.under(`/clients/${encodeURIComponent(id)}`);
  const loaded = useLoad(() => api.get<Client>(""), [id]);
  const client = loaded.value;

  function removed(): void {
    announce(`${client?.name} has been removed.`);
    navigate(link("applications"));
  }

  return (
    <Page
      title={client?.name ?? "Application"}
      back={{ to: link("applications"), label: "Applications" }}
    >
      {client ? (
        <div class="narrow">
          <Connection project={project} client={client} />
          {isOwner && client.tokenEndpointAuthMethod.startsWith("client_secret") && (
            <Secret api={api} client={client} onChanged={loaded.set} />
          )}
          <SettingsForm
            api={api}
            schema={schemas.ClientSettings}
            saved={client}
            notSettings={NOT_SETTINGS}
            onSaved={loaded.set}
          />
          {isOwner && (
            <Panel
              tone="danger"
              title="Remove this application"
              lead="Its sign-ins and its calls will be refused."
              actions={
                <DeleteIssuer
                  api={api}
                  path=""
                  label="Remove application"
                  look="quiet"
                  title={`Remove ${client.name}?`}
                  verb="Remove"
                  onDeleted={removed}
                >
                  Its client ID, its tokens and the consents given to it go for good.
                </DeleteIssuer>
              }
            />
          )}
        </div>
      ) : (
        <Loading of={loaded} />
      )}
    </Page>
  );
}
