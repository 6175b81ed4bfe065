import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../ui/button";
import { DateTime } from "../ui/date-time";
import { TextField } from "../ui/field";
import { Form } from "../ui/form";
import { Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";
import type { EnrolledDevice } from "./api";

const STATES = { blocked: "Blocked", revoked: "Revoked" };

interface Actions {
  onRename(device: EnrolledDevice, name: string): Promise<void>;
  onRevoke(device: EnrolledDevice): void;
}

interface Props extends Actions {
  devices: EnrolledDevice[];
  /** Buttons under the list. */
  children: ComponentChildren;
}

export function Devices({ devices, children, ...actions }: Props): VNode {
  const revoked = devices.filter((device) => device.state === "revoked");
  const kept = devices
    .filter((device) => device.state !== "revoked")
    .sort((a, b) => Number(b.current) - Number(a.current));
  const rows = (some: EnrolledDevice[]) => (
    <ul class="list rows">
      {some.map((device) => (
        <Row key={device.id} device={device} {...actions} />
      ))}
    </ul>
  );
  return (
    <section>
      <h2>Devices</h2>
      {rows(kept)}
      {revoked.length > 0 && (
        <details>
          <summary>Revoked or replaced ({revoked.length})</summary>
          {rows(revoked)}
        </details>
      )}
      <div class="actions">{children}</div>
    </section>
  );
}

function Row({ device, onRename, onRevoke }: Actions & { device: EnrolledDevice }): VNode {
  const [renaming, setRenaming] = useState<boolean>();
  const row = useRef<HTMLLIElement>(null);
  // The control that had the focus has just been replaced.
  useLayoutEffect(() => {
    if (renaming !== undefined) row.current?.querySelector<HTMLElement>("input, button")?.focus();
  }, [renaming]);

  if (renaming) {
    return (
      <li ref={row}>
        <Rename
          name={device.name}
          onSave={(name) => onRename(device, name)}
          onClose={() => setRenaming(false)}
        />
      </li>
    );
  }
  return (
    <li ref={row}>
      <div>
        <bdi class="strong">{device.name}</bdi>{" "}
        {device.current && <span class="badge">This browser</span>}
        {device.state !== "active" && <span class="badge danger">{STATES[device.state]}</span>}
        <small>
          Added <DateTime seconds={device.enrolledAt} />
        </small>
        {device.lastUsedAt && (
          <small>
            Last used <DateTime seconds={device.lastUsedAt} />
          </small>
        )}
      </div>
      {device.state !== "revoked" && (
        <div class="row-actions">
          <Button look="link" label={`Rename ${device.name}`} onClick={() => setRenaming(true)}>
            Rename
          </Button>
          <Button look="link" label={`Revoke ${device.name}`} onClick={() => onRevoke(device)}>
            Revoke
          </Button>
        </div>
      )}
    </li>
  );
}

interface RenameProps {
  name: string;
  onSave(name: string): Promise<void>;
  onClose(): void;
}

function Rename({ name: saved, onSave, onClose }: RenameProps): VNode {
  const [name, setName] = useState(saved);
  const { busy, error, run, setError } = useAction();

  function save(): void {
    if (name.trim()) run(() => onSave(name.trim()).then(onClose));
    else setError("Give the device a name.");
  }

  return (
    <Form onSubmit={save}>
      <div class="inline">
        <TextField label="Device name" value={name} onInput={setName} invalid={!!error} />
        <Button busy={busy} label="Save device name">
          Save
        </Button>
        <Button look="quiet" onClick={onClose}>
          Cancel
        </Button>
      </div>
      <Notices error={error} />
    </Form>
  );
}
