import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { NameDialog } from "../components/name-dialog";
import { useList } from "../components/table";
import { useConsoleSession } from "../context";
import type { UserSummary } from "../model";

/** Leads whoever came with the admin token to a PIN of their own. */
export function FirstAdministrator(): VNode {
  const { api } = useConsoleSession();
  const { value } = useList<UserSummary>(api, "/administrators");
  const [asking, setAsking] = useState(false);
  const isFirst = !value?.items.some((user) => user.activeDevices > 0);

  async function enrol(name: string): Promise<void> {
    location.assign(
      (await api.send<{ url: string }>("POST", "/administrators", { userId: name })).url,
    );
  }

  return (
    <div class="banner">
      <p>
        <b>
          {value && isFirst
            ? "This server has no administrator yet."
            : "You are using the admin token."}
        </b>{" "}
        Set up a PIN, and put the token away for emergencies.
      </p>
      <Button look="quiet" onClick={() => setAsking(true)}>
        Set up my PIN
      </Button>
      {asking && (
        <NameDialog
          title="Become an administrator"
          verb="Continue"
          label="Your name or email address"
          hint="Without spaces. The audit log shows it beside what you do."
          ifEmpty="Say who you are."
          onName={enrol}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  );
}
