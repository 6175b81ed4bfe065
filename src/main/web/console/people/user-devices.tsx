import type { VNode } from "preact";
import { useMay } from "../context";
import type { Device, Project } from "../model";
import { Ask } from "../parts/dialog";
import { Panel } from "../parts/page";
import { Table } from "../parts/table";
import { deviceColumns } from "./devices";

interface Props {
  project: Project;
  devices: Device[];
  /** Sends a change to a path under the user, and tells of it. */
  change(method: "POST" | "DELETE", path: string, news: string): Promise<void>;
}

export function UserDevices({ project, devices, change }: Props): VNode {
  const [isHelpDesk, isOwner] = [useMay("help_desk"), useMay("owner")];

  const revoke = ({ id, name }: Device) => (
    <Ask
      key="revoke"
      label="Revoke"
      about={name}
      title={`Revoke ${name}?`}
      onConfirm={() => change("POST", `/devices/${id}/revocation`, `${name} has been revoked.`)}
    >
      It will be signed out, and its PIN will stop working for good. Their other devices are not
      affected.
    </Ask>
  );
  const remove = ({ id, name }: Device) => (
    <Ask
      key="delete"
      label="Delete"
      about={name}
      title={`Delete ${name}?`}
      onConfirm={() => change("DELETE", `/devices/${id}`, `${name} has been deleted.`)}
    >
      It leaves this list. Its events stay in the audit log.
    </Ask>
  );

  return (
    <Panel title="Devices">
      <Table<Device>
        rows={devices.toReversed()}
        empty="No devices."
        columns={{
          ...deviceColumns(project),
          Actions:
            isHelpDesk &&
            ((device) => (device.state === "revoked" ? isOwner && remove(device) : revoke(device))),
        }}
      />
    </Panel>
  );
}
