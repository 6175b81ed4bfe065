import type { VNode } from "preact";
import { useConsoleSession } from "../context";
import type { Project } from "../model";

export function MailWarning({ project }: { project: Project }): VNode | null {
  if (useConsoleSession().me.canSendMail || project.verificationMethod !== "email") return null;
  return (
    <p class="notice warn">
      Nobody can enrol yet: this project verifies people by email, and the server has no mail
      service. Set <code>PINFOLD_SMTP_URL</code> and restart it.
    </p>
  );
}
