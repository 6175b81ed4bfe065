import type { VNode } from "preact";
import { type InProject, useMay } from "../context";
import type { Client } from "../model";
import { Page, Panel } from "../parts/page";
import { ListTable, useList } from "../parts/table";

export function Applications({ api, link }: InProject): VNode {
  const list = useList<Client>(api, "/clients");
  return (
    <Page
      title="Applications"
      lead="The OpenID Connect clients that people sign in to."
      actions={
        useMay("owner") && (
          <a class="button" href={link("applications", "new")}>
            Add an application
          </a>
        )
      }
    >
      <Panel>
        <ListTable
          list={list}
          empty="No applications yet."
          columns={{
            Name: (client) => (
              <a href={link("applications", client.clientId)}>
                <bdi>{client.name}</bdi>
              </a>
            ),
            "Client ID": (client) => <code>{client.clientId}</code>,
            "Redirect URI": ({ redirectUris: [first, ...others] }) => (
              <div>
                {first}
                {others.length > 0 && <small>and {others.length} more</small>}
              </div>
            ),
          }}
        />
      </Panel>
    </Page>
  );
}
