import type { VNode } from "preact";
import { Screen } from "../ui/screen";
import type { FlowEnd } from "./flow";
import type { SignInPage } from "./page";

export function Ended({ ending, page }: { ending: FlowEnd; page: SignInPage }): VNode {
  const app = <bdi class="strong">{page.appName}</bdi>;
  if (ending !== "expired") {
    return (
      <Screen
        title={ending === "done" ? "You’re signed in" : "Sign-in cancelled"}
        icon={ending === "done" ? "check" : undefined}
        lead={<>Taking you to {app}…</>}
      />
    );
  }
  const lead = page.restartUrl ? (
    <>It was open for too long, or finished in another tab. Start again to continue to {app}.</>
  ) : (
    <>It was open for too long, or finished in another tab. Go back to {app} and sign in again.</>
  );
  return (
    <Screen title="This sign-in has expired" icon="clock" lead={lead}>
      {page.restartUrl && (
        <div class="actions">
          <a class="button" href={page.restartUrl}>
            Start again
          </a>
        </div>
      )}
    </Screen>
  );
}
