import type { VNode } from "preact";
import { withQuery } from "../api";
import { ConfirmButton } from "../components/dialog";
import { Page, Panel } from "../components/page";
import { type ProjectPageProps, useConsoleSession, useHasRole } from "../context";
import { href, navigate } from "../route";
import { SettingsForm } from "./settings-form";
import { NOT_SETTINGS, PREVIEWED } from "./sign-in-page";

export function ProjectSettings({ project, api, onChanged }: ProjectPageProps): VNode {
  const { schemas, announce } = useConsoleSession();
  const mayDelete = useHasRole("administrator") && project.id !== "default";

  async function remove(): Promise<void> {
    await api.send("DELETE", withQuery("", { confirm: project.id }));
    announce(`${project.name} has been deleted.`);
    navigate(href("projects"));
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
              <ConfirmButton
                label="Delete project"
                look="quiet"
                title={`Delete ${project.name}?`}
                verb="Delete for good"
                typeToConfirm={project.id}
                onConfirm={remove}
              >
                Every user, device, application and key goes, and the audit log too. Nobody can sign
                in to its applications again, and its ID can never be reused.
              </ConfirmButton>
            }
          />
        )}
      </div>
    </Page>
  );
}
