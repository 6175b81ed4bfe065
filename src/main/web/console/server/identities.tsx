import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { Copyable } from "../components/copy";
import { Loading, useLoad } from "../components/load";
import { NameDialog } from "../components/name-dialog";
import { Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { Time } from "../components/time";
import { useConsoleSession } from "../context";

interface IdentityDocument {
  idDocumentCID: string;
  authenticationReference: string;
  timestamp: number;
}

export function Identities(): VNode {
  const { api, config, announce } = useConsoleSession();
  const node = useLoad(() => api.get<IdentityDocument>("/identities/node"), []);
  const list = useList<IdentityDocument>(api, "/identities");
  const [asking, setAsking] = useState(false);

  async function create(name: string): Promise<void> {
    await api.send("POST", "/identities", { name });
    announce("The document has been published.");
    await list.reload();
  }

  return (
    <Page
      title="Identity documents"
      lead="Signed public keys, each named by its content. Anyone who has the name can read one."
      actions={<Button onClick={() => setAsking(true)}>Create a document</Button>}
    >
      <Panel title="This server" lead="An authority’s administrator needs this CID to serve it.">
        {node.value ? (
          <div class="panel-body">
            <Copyable values={{ CID: node.value.idDocumentCID }} />
          </div>
        ) : (
          <Loading of={node} />
        )}
      </Panel>
      <Panel title="Documents">
        <ListTable
          list={list}
          empty="No documents yet."
          columns={{
            Name: (one) => (
              <a
                href={`${config.basePath}/identity/${one.idDocumentCID}`}
                target="_blank"
                rel="noopener"
              >
                <bdi>{one.authenticationReference}</bdi>
              </a>
            ),
            CID: (one) => <code>{one.idDocumentCID}</code>,
            Created: (one) => <Time at={one.timestamp} />,
          }}
        />
      </Panel>
      {asking && (
        <NameDialog
          title="Create an identity document"
          verb="Create"
          label="Name"
          hint="It becomes public, and cannot be changed or taken back."
          ifEmpty="Give the document a name."
          onName={create}
          onClose={() => setAsking(false)}
        />
      )}
    </Page>
  );
}
