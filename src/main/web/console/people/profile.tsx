import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isRefusal, Refusal } from "../../device/refusal";
import { Button } from "../../ui/button";
import type { Api } from "../api";
import { FormDialog } from "../components/dialog";
import { linesOf } from "../components/input";
import { Panel } from "../components/page";
import { useHasRole } from "../context";
import type { User } from "../model";
import { GroupNames } from "./group-names";
import { type ProfileDraft, ProfileFields } from "./profile-fields";

interface Props {
  api: Api;
  user: User;
  onChanged(news?: string): Promise<void>;
}

export function Profile({ api, user, onChanged }: Props): VNode {
  const [draft, setDraft] = useState<ProfileDraft>();

  async function save({ firstName, groups }: ProfileDraft): Promise<void> {
    try {
      await api.send("PATCH", "", { firstName, groups: linesOf(groups) }, user.version);
    } catch (error) {
      if (!isRefusal(error, "VERSION_CONFLICT")) throw error;
      const theirs = await api.get<User>("");
      await onChanged();
      throw new Refusal(
        error.code,
        `Someone else changed this profile meanwhile. It now has ${withSettingTitles(theirs)}. Save again to replace that with yours.`,
      );
    }
    await onChanged("The profile has been saved.");
  }

  return (
    <Panel
      title="Profile"
      lead="Applications receive these as claims."
      actions={
        useHasRole("owner") && (
          <Button
            look="quiet"
            onClick={() =>
              setDraft({ firstName: user.firstName ?? "", groups: user.groups.join("\n") })
            }
          >
            Edit profile
          </Button>
        )
      }
    >
      <div class="panel-body">
        <dl class="facts">
          <dt>First name</dt>
          <dd>
            <bdi>{user.firstName ?? "None"}</bdi>
          </dd>
          <dt>Groups</dt>
          <dd>{user.groups.length > 0 ? <GroupNames groups={user.groups} /> : "None"}</dd>
        </dl>
      </div>
      {draft && (
        <FormDialog
          title="Edit profile"
          verb="Save"
          onSubmit={() => save(draft)}
          onClose={() => setDraft(undefined)}
        >
          <ProfileFields draft={draft} groupRows={4} onChange={(typed) => setDraft(typed)} />
        </FormDialog>
      )}
    </Panel>
  );
}

function withSettingTitles({ firstName, groups }: User): string {
  const name = firstName ? `the first name “${firstName}”` : "no first name";
  return `${name} and ${groups.length > 0 ? `the groups “${groups.join("”, “")}”` : "no groups"}`;
}
