import type { VNode } from "preact";
import { ConfirmButton } from "../components/dialog";
import { Panel } from "../components/page";
import { Table } from "../components/table";
import { useHasRole } from "../context";
import type { Device, Project } from "../model";
import { deviceColumns } from "./devices";

interface Props {
  project: Project;
  devices: Device[];
  /** Sends a change to a path under the user, and tells of it. */
  change(method: "POST" | "DELETE", path: string, news: string): Promise<void>;
}

export function UserDevices({ project, devices, change }: Props): VNode {
  const [isHelpDesk, isOwner] = [useHasRole("help_desk"), useHasRole("owner")];

  const revoke = ({ id, name }: Device) => (
    <ConfirmButton
      key="revoke"
      label="Revoke"
      about={name}
      title={`Revoke ${name}?`}
      onConfirm={() => change("POST", `/devices/${id}/revocation`, `${name} has been revoked.`)}
    >
      It will be signed out, and its PIN will stop working for good. Their other devices are not
      affected.
    </ConfirmButton>
  );
  const remove = ({ id, name }: Device) => (
    <ConfirmButton
      key="delete"
      label="Delete"
      about={name}
      title={`Delete ${name}?`}
      onConfirm={() => change("DELETE", `/devices/${id}`, `${name} has been deleted.`)}
    >
      It leaves this list. Its events stay in the audit log.
    </ConfirmButton>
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
