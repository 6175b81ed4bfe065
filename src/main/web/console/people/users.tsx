import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { userPath, withQuery } from "../api";
import { FormDialog } from "../components/dialog";
import { Download } from "../components/download";
import { Input, linesOf, SearchBox, Select } from "../components/input";
import { Badge, Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { Time } from "../components/time";
import { type ProjectPageProps, useHasRole } from "../context";
import type { User, UserSummary } from "../model";
import { navigate, useFilter } from "../route";
import { GroupNames } from "./group-names";
import { type ProfileDraft, ProfileFields } from "./profile-fields";

export function Users({ project, api, link }: ProjectPageProps): VNode {
  const [q, setQ] = useFilter("q");
  const [group, setGroup] = useFilter("group");
  const [state, setState] = useFilter("state");
  const list = useList<UserSummary>(api, withQuery("/users", { q, group, state }));
  const [draft, setDraft] = useState<ProfileDraft & { userId: string }>();

  async function add({ userId, firstName, groups }: NonNullable<typeof draft>): Promise<void> {
    const user = await api.send<User>(
      "PUT",
      userPath(userId.trim()),
      { firstName, groups: linesOf(groups) },
      null,
    );
    navigate(link("users", user.userId));
  }

  const nobody = q ? (
    <>
      Nobody matches. <a href={link("users", q)}>Why can’t {q} sign in?</a>
    </>
  ) : group || state ? (
    "Nobody matches."
  ) : (
    "No users yet. People appear here when they first enrol."
  );
  return (
    <Page
      title="Users"
      lead="Everyone who has enrolled, or has been added."
      actions={
        <>
          <Download
            api={api}
            path={withQuery("/exports/users.csv", { q, group, state })}
            label="Export CSV"
          />
          {useHasRole("owner") && (
            <>
              <a class="button quiet" href={link("import")}>
                Import
              </a>
              <Button onClick={() => setDraft({ userId: "", firstName: "", groups: "" })}>
                Add a user
              </Button>
            </>
          )}
        </>
      }
    >
      <Panel>
        <div class="filters">
          <SearchBox label="Search" placeholder="User ID or first name" value={q} onInput={setQ} />
          <SearchBox label="Group" placeholder="Any group" value={group} onInput={setGroup} />
          <Select
            label="State"
            value={state}
            onInput={setState}
            options={{ "": "Any state", active: "Not revoked", revoked: "Revoked" }}
          />
        </div>
        <ListTable
          list={list}
          empty={nobody}
          columns={{
            User: (user) => (
              <div>
                <a href={link("users", user.userId)}>
                  <bdi>{user.userId}</bdi>
                </a>
                {user.firstName && (
                  <small>
                    <bdi>{user.firstName}</bdi>
                  </small>
                )}
              </div>
            ),
            State: (user) => <UserState {...user} />,
            Groups: (user) => <GroupNames groups={user.groups} />,
            Added: (user) => <Time at={user.createdAt} />,
          }}
        />
      </Panel>
      {draft && (
        <FormDialog
          title="Add a user"
          verb="Add"
          blockedReason={draft.userId.trim() ? undefined : "Say who the user is."}
          onSubmit={() => add(draft)}
          onClose={() => setDraft(undefined)}
        >
          <Input
            label={String(project.identityTypeLabel)}
            hint="No mail is sent. They set up a device when they first sign in."
            value={draft.userId}
            onInput={(userId) => setDraft({ ...draft, userId })}
          />
          <ProfileFields draft={draft} groupRows={2} onChange={(typed) => setDraft(typed)} />
        </FormDialog>
      )}
    </Page>
  );
}

export function UserState({ revoked, activeDevices }: UserSummary): VNode {
  if (revoked) return <Badge tone="danger">Revoked</Badge>;
  if (activeDevices === 0) return <Badge tone="plain">No active device</Badge>;
  return <Badge tone="good">{activeDevices === 1 ? "1 device" : `${activeDevices} devices`}</Badge>;
}
