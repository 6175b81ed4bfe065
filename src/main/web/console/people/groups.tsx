import type { VNode } from "preact";
import { withQuery } from "../api";
import { type InProject, useDesk, useMay } from "../context";
import { Ask } from "../parts/dialog";
import { Page, Panel } from "../parts/page";
import { ListTable, useList } from "../parts/table";

export function Groups({ api, link }: InProject): VNode {
  const { announce } = useDesk();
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
              useMay("owner") &&
              (({ name }) => (
                <Ask
                  label="Remove"
                  about={name}
                  title={`Remove the group ${name}?`}
                  onConfirm={() => remove(name)}
                >
                  Its members stay, but lose whatever applications allow this group.
                </Ask>
              )),
          }}
        />
      </Panel>
    </Page>
  );
}
