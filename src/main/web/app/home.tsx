import type { VNode } from "preact";
import type { Identity } from "../device/identity-store";
import { Button } from "../ui/button";
import { Notices } from "../ui/notice";
import { Screen } from "../ui/screen";
import { IdentityList } from "../unlock/identity-list";
import type { Handoff } from "./handoff";
import type { Phone } from "./phone";
import { SignedInBrowsers } from "./signed-in-browsers";

export type Task =
  | { at: "home"; news?: string }
  | { at: "add" }
  | { at: "scan" | "number" | "otp" | "quick-code" }
  | { at: "link"; accessId: string }
  | { at: "approve"; handoff: Handoff }
  | { at: "identity" | "remove"; identity: Identity };

interface Props {
  phone: Phone;
  news?: string;
  onTask(task: Task): void;
}

export function Home({ phone, news, onTask }: Props): VNode {
  const { project } = phone.device;
  const offer = (at: "number" | "otp" | "quick-code", words: string) => (
    <Button look="quiet" onClick={() => onTask({ at })}>
      {words}
    </Button>
  );

  return (
    <div class="home">
      <Screen title="Authenticator" lead="Sign in anywhere. Your PIN stays on this phone.">
        <Notices news={news} />
        <div class="actions stacked">
          {project.crossDeviceEnabled && (
            <>
              <Button onClick={() => onTask({ at: "scan" })}>Scan a QR code</Button>
              {offer("number", "Enter an access number")}
            </>
          )}
          {project.otpEnabled && offer("otp", "Get a one-time password")}
          {project.quickCodeEnabled && offer("quick-code", "Get a QuickCode")}
        </div>
        <SignedInBrowsers project={project} />
        <h2>Identities</h2>
        <IdentityList
          identities={phone.identities.all}
          label={project.identityTypeLabel}
          onPick={(identity) => onTask({ at: "identity", identity })}
          onRemove={(identity) => onTask({ at: "remove", identity })}
          onAdd={() => onTask({ at: "add" })}
        />
      </Screen>
    </div>
  );
}
