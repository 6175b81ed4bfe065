import type { VNode } from "preact";
import { withQuery } from "../api";
import { SearchBox, Select } from "../components/input";
import { Badge, Page, Panel } from "../components/page";
import { type Columns, ListTable, useList } from "../components/table";
import { Time } from "../components/time";
import type { ProjectPageProps } from "../context";
import type { Device, Project } from "../model";
import { useFilter } from "../route";

const STATES = {
  active: "Active",
  blocked: "Blocked",
  revoked: "Revoked",
  pending: "Not finished",
};
const RISKS = {
  "": "Any device",
  exposed: "Exposed apps",
  oracle: "PIN oracles",
};
const TONES = { active: "good", blocked: "danger", revoked: "plain", pending: "warn" } as const;

export function deviceColumns({ maxAttempts }: Project): Columns<Device> {
  return {
    Device: (device) => (
      <div>
        <bdi class="strong">{device.name}</bdi>
        <small>
          {device.curve} · enrolled <Time at={device.enrolledAt} />
        </small>
      </div>
    ),
    State: ({ state }) => <Badge tone={TONES[state]}>{STATES[state]}</Badge>,
    "Attempts left": ({ state, attemptsLeft }) =>
      state !== "revoked" && (
        <span class="attempts">
          {Array.from({ length: maxAttempts }, (_, index) => (
            <i key={index} class={index < attemptsLeft ? "left" : undefined} />
          ))}
          <span>
            {attemptsLeft} of {maxAttempts}
          </span>
        </span>
      ),
    "Last used": (device) => <Time at={device.lastUsedAt} />,
  };
}

export function Devices({ project, api, link }: ProjectPageProps): VNode {
  const [q, setQ] = useFilter("q");
  const [state, setState] = useFilter("state");
  const [risk, setRisk] = useFilter("risk");
  const list = useList<Device>(api, withQuery("/devices", { q, state, risk }));
  return (
    <Page title="Devices" lead="Each browser or phone in which someone has chosen a PIN.">
      <Panel>
        <div class="filters">
          <SearchBox
            label="Search"
            placeholder="Name, or hash of the M-Pin ID"
            value={q}
            onInput={setQ}
          />
          <Select
            label="State"
            value={state}
            onInput={setState}
            options={{ "": "Any state", ...STATES }}
          />
          <Select label="Older devices" value={risk} onInput={setRisk} options={RISKS} />
        </div>
        <ListTable
          list={list}
          empty={q || state || risk ? "No device matches." : "No devices yet."}
          columns={{
            User: ({ userId }) => (
              <a href={link("users", userId)}>
                <bdi>{userId}</bdi>
              </a>
            ),
            ...deviceColumns(project),
          }}
        />
      </Panel>
    </Page>
  );
}
