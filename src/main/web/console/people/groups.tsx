import type { VNode } from "preact";
import { withQuery } from "../api";
import { ConfirmButton } from "../components/dialog";
import { Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { type ProjectPageProps, useConsoleSession, useHasRole } from "../context";

export function Groups({ api, link }: ProjectPageProps): VNode {
  const { announce } = useConsoleSession();
  const list = useList<{ name: string; members: number }>(api, "/groups");

  async function remove(name: string): Promise<void> {
    await api.send("DELETE", withQuery("/groups", { name }));
    announce(`${name} has been removed.`);
    await list.reload();
  }

  return (
    <Page
      title="Groups"
      lead="Applications receive a user’s groups as a claim, and can use them as roles."
    >
      <Panel>
        <ListTable
          list={list}
          empty="No groups yet. A group begins when you put it in a user’s profile, or import one."
          columns={{
            Group: ({ name }) => (
              <a href={withQuery(link("users"), { group: name })}>
                <bdi>{name}</bdi>
              </a>
            ),
            Members: ({ members }) => members.toLocaleString(),
            Actions:
              useHasRole("owner") &&
              (({ name }) => (
                <ConfirmButton
                  label="Remove"
                  about={name}
                  title={`Remove the group ${name}?`}
                  onConfirm={() => remove(name)}
                >
                  Its members stay, but lose whatever applications allow this group.
                </ConfirmButton>
              )),
          }}
        />
      </Panel>
    </Page>
  );
}
