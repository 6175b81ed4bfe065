import type { VNode } from "preact";
import { Audit } from "../audit/audit";
import { useConsoleSession } from "../context";
import { CONSOLE_PROJECT } from "../model";

export function ServerLog(): VNode {
  const api = useConsoleSession().api.under(`/projects/${CONSOLE_PROJECT}`);
  return (
    <Audit
      api={api}
      title="Server log"
      lead="Administrators’ sign-ins, and changes that belong to no project."
    />
  );
}
