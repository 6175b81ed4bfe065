import type { VNode } from "preact";
import { Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { type ProjectPageProps, useHasRole } from "../context";
import type { Client } from "../model";

export function Applications({ api, link }: ProjectPageProps): VNode {
  const list = useList<Client>(api, "/clients");
  return (
    <Page
      title="Applications"
      lead="What people sign in to, and the back ends that call Pinfold."
      actions={
        useHasRole("owner") && (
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
                {first ?? <span class="muted">None: it is a back end</span>}{" "}
                {others.length > 0 && <small>and {others.length} more</small>}
              </div>
            ),
          }}
        />
      </Panel>
    </Page>
  );
}
