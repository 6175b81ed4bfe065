import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { ConfirmButton, FormDialog } from "../components/dialog";
import { Input } from "../components/input";
import { Badge, Page, Panel } from "../components/page";
import { ListTable, useList } from "../components/table";
import { Time } from "../components/time";
import { useConsoleSession } from "../context";
import { href } from "../route";
import { NewSet } from "./new-set";

interface Member {
  url: string;
  cid: string;
}

interface AuthoritySet {
  name: string;
  state: keyof typeof STATES;
  builtIn: boolean;
  first?: Member;
  second?: Member;
  devices: number;
  createdAt: number;
}

const STATES = {
  current: <Badge tone="good">Current</Badge>,
  superseded: <Badge tone="warn">Superseded</Badge>,
  retired: <Badge tone="plain">Retired</Badge>,
};
export function Authorities(): VNode {
  const { api, announce } = useConsoleSession();
  const list = useList<AuthoritySet>(api, "/authority-sets");
  const [adding, setAdding] = useState(false);
  const [moving, setMoving] = useState<Member>();
  const sets = list.value?.items ?? [];

  async function after(change: Promise<unknown>, news: string): Promise<void> {
    await change;
    announce(news);
    await list.reload();
  }

  const member = (one?: Member) =>
    one && (
      <div>
        {one.url}{" "}
        <Button look="link" label={`Move ${one.url}`} onClick={() => setMoving(one)}>
          Move
        </Button>
        <small>{one.cid}</small>
      </div>
    );

  return (
    <Page
      title="Authorities"
      lead="Two authorities each hold one share of every project’s master secret. New devices use the current set."
      actions={<Button onClick={() => setAdding(true)}>Add a set</Button>}
    >
      {sets[0]?.builtIn && (
        <p class="notice">
          Both authorities run inside this server. That is convenient, and splits no trust: its
          database and master key together hold everything.
        </p>
      )}
      <Panel>
        <ListTable
          list={list}
          empty="No sets."
          columns={{
            Set: (set) => (
              <div>
                <strong>{set.name}</strong>
                <small>
                  added <Time at={set.createdAt} />
                </small>
              </div>
            ),
            State: (set) => STATES[set.state],
            Authorities: (set) =>
              set.builtIn ? (
                "Inside this server"
              ) : (
                <div>
                  {member(set.first)}
                  {member(set.second)}
                </div>
              ),
            Devices: (set) => set.devices.toLocaleString(),
            Actions: (set) =>
              set.state === "superseded" && (
                <ConfirmButton
                  label="Retire"
                  about={set.name}
                  title={`Retire ${set.name}?`}
                  typeToConfirm={set.name}
                  onConfirm={() =>
                    after(
                      api.send("POST", `/authority-sets/${set.name}/retirement`, {
                        revokeDevices: set.devices > 0,
                      }),
                      `${set.name} has been retired.`,
                    )
                  }
                >
                  Its secrets are destroyed for good.{" "}
                  {set.devices > 0
                    ? `The devices that still use it (${set.devices}) are revoked, and their owners must be verified again.`
                    : "No device uses it."}
                </ConfirmButton>
              ),
          }}
        />
      </Panel>
      {sets.map(
        (set) =>
          set.state === "superseded" &&
          set.devices > 0 && <DevicesLeft key={set.name} set={set.name} />,
      )}
      {adding && (
        <NewSet
          onAdd={(set) =>
            after(api.send("POST", "/authority-sets", set), "New devices now use the new set.")
          }
          onClose={() => setAdding(false)}
        />
      )}
      {moving && (
        <FormDialog
          title="Move this authority"
          verb="Move"
          onClose={() => setMoving(undefined)}
          onSubmit={() =>
            after(
              api.send("PATCH", `/authorities/${moving.cid}`, { url: moving.url }),
              "The authority has its new address.",
            )
          }
        >
          <Input
            label="Its new URL"
            hint="It must answer there already. Its shares stay as they are."
            value={moving.url}
            onInput={(url) => setMoving({ ...moving, url })}
          />
        </FormDialog>
      )}
    </Page>
  );
}

function DevicesLeft({ set }: { set: string }): VNode {
  const list = useList<{ projectId: string; userId: string; name: string; lastUsedAt?: number }>(
    useConsoleSession().api,
    `/authority-sets/${set}/devices?limit=10`,
  );
  return (
    <Panel title={`Devices still on ${set}`}>
      <ListTable
        list={list}
        empty="None."
        columns={{
          User: ({ projectId, userId }) => (
            <a href={href("p", projectId, "users", userId)}>
              <bdi>{userId}</bdi>
            </a>
          ),
          Project: (device) => device.projectId,
          Device: (device) => <bdi>{device.name}</bdi>,
          "Last used": (device) => <Time at={device.lastUsedAt} />,
        }}
      />
    </Panel>
  );
}
