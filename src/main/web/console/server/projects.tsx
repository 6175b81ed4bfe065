import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { useDesk } from "../context";
import type { Project } from "../model";
import { FormDialog } from "../parts/dialog";
import { Input } from "../parts/input";
import { Page, Panel } from "../parts/page";
import { ListTable, useList } from "../parts/table";
import { go, href } from "../place";
import { logoOf } from "../settings/logo-field";

/** The API keeps the defaults that released programs rely on. A new project has no such program. */
const SAFE_SETTINGS = { classicLinkProof: "code", anonymousHandoffsEnabled: false };

export function Projects(): VNode {
  const { api } = useDesk();
  const list = useList<Project>(api, "/projects");
  const [draft, setDraft] = useState<{ name: string; id: string }>();

  async function create({ name, id }: NonNullable<typeof draft>): Promise<void> {
    go(
      href(
        "p",
        (
          await api.send<Project>("POST", "/projects", {
            ...SAFE_SETTINGS,
            name,
            id: id.trim().toLowerCase(),
          })
        ).id,
      ),
    );
  }

  return (
    <Page
      title="Projects"
      lead="Each has its own users, applications, keys and sign-in page."
      actions={<Button onClick={() => setDraft({ name: "", id: "" })}>Create a project</Button>}
    >
      <Panel>
        <ListTable
          list={list}
          empty="No projects."
          columns={{
            Project: (project) => (
              <a class="with-logo" href={href("p", project.id)}>
                <img alt="" loading="lazy" src={logoOf(project)} />
                <bdi>{project.name}</bdi>
              </a>
            ),
            Issuer: (project) => <span class="muted">{project.url}</span>,
            "Verified by": (project) =>
              project.verificationMethod === "email" ? "Email" : "The application",
          }}
        />
      </Panel>
      {draft && (
        <FormDialog
          title="Create a project"
          verb="Create"
          objection={draft.name.trim() ? undefined : "Give the project a name."}
          onSubmit={() => create(draft)}
          onClose={() => setDraft(undefined)}
        >
          <Input
            label="Name"
            hint="People see it on the sign-in page and in mail."
            value={draft.name}
            onInput={(name) => setDraft({ ...draft, name })}
          />
          <Input
            label="ID"
            hint="Part of its URL, for good: letters, digits and hyphens. Leave it empty for a random one."
            value={draft.id}
            onInput={(id) => setDraft({ ...draft, id })}
          />
        </FormDialog>
      )}
    </Page>
  );
}
