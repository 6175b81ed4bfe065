import type { VNode } from "preact";
import { withQuery } from "../api";
import { type InProject, useDesk, useMay } from "../context";
import { Ask } from "../parts/dialog";
import { Page, Panel } from "../parts/page";
import { go, href } from "../place";
import { SettingsForm } from "./settings-form";
import { NOT_SETTINGS, PREVIEWED } from "./sign-in-page";

export function ProjectSettings({ project, api, onChanged }: InProject): VNode {
  const { schemas, announce } = useDesk();
  const mayDelete = useMay("administrator") && project.id !== "default";

  async function remove(): Promise<void> {
    await api.send("DELETE", withQuery("", { confirm: project.id }));
    announce(`${project.name} has been deleted.`);
    go(href("projects"));
  }

  return (
    <Page title="Settings" lead="Who may enrol, and how they sign in.">
      <div class="narrow">
        <SettingsForm
          api={api}
          schema={schemas.ProjectSettings}
          saved={project}
          notSettings={NOT_SETTINGS}
          shows={(section) => !PREVIEWED.includes(section)}
          onSaved={onChanged}
        />
        {mayDelete && (
          <Panel
            tone="danger"
            title="Delete this project"
            lead="With its users, devices, applications and audit log."
            actions={
              <Ask
                label="Delete project"
                look="quiet"
                title={`Delete ${project.name}?`}
                verb="Delete for good"
                typeToConfirm={project.id}
                onConfirm={remove}
              >
                Every user, device, application and key goes, and the audit log too. Nobody can sign
                in to its applications again, and its ID can never be reused.
              </Ask>
            }
          />
        )}
      </div>
    </Page>
  );
}
