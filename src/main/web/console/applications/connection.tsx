import type { VNode } from "preact";
import { Copyable, CopyButton } from "../components/copy";
import { Panel } from "../components/page";
import type { Client, Project } from "../model";

const SCOPES = "openid profile email groups";

/** What an application must be told. */
export function Connection({ project, client }: { project: Project; client: Client }): VNode {
  const signsIn = client.redirectUris.length > 0;
  const values = {
    Issuer: project.url,
    "Discovery URL": signsIn ? `${project.url}/.well-known/openid-configuration` : undefined,
    "Client ID": client.clientId,
    "Client secret": client.clientSecret,
    "Redirect URI": client.redirectUris[0],
    Scopes: signsIn ? SCOPES : undefined,
  };
  const variables = Object.entries(values)
    .filter(([, value]) => value)
    .map(
      ([name, value]) =>
        `OIDC_${name.toUpperCase().replace(" ", "_")}='${value?.replaceAll("'", "'\\''")}'\n`,
    )
    .join("");
  return (
    <Panel
      title="Settings for your application"
      lead={
        signsIn
          ? "Any OpenID Connect library takes these."
          : "It sends its ID and secret as HTTP Basic credentials."
      }
      actions={<CopyButton text={variables} label="Copy all as .env" />}
    >
      <div class="panel-body">
        <Copyable values={values} />
        {client.clientSecret && (
          <p class="notice warn">Copy the secret now. It is shown only this once.</p>
        )}
      </div>
    </Panel>
  );
}
