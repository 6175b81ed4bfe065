import type { VNode } from "preact";
import type { Client, Project } from "../model";
import { Copyable, CopyButton } from "../parts/copy";
import { Panel } from "../parts/page";

const SCOPES = "openid profile email groups";

/** What an application must be told. */
export function Connection({ project, client }: { project: Project; client: Client }): VNode {
  const values = {
    Issuer: project.url,
    "Discovery URL": `${project.url}/.well-known/openid-configuration`,
    "Client ID": client.clientId,
    "Client secret": client.clientSecret,
    "Redirect URI": client.redirectUris[0],
    Scopes: SCOPES,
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
      lead="Any OpenID Connect library takes these."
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
