import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { explain, isRefusal } from "../device/refusal";
import { Api } from "./api";
import { type ConsoleSession, ConsoleSessionContext } from "./context";
import type { Me, Schemas } from "./model";
import { useRoute } from "./route";
import { type ConsoleConfig, invitationIn, type SignInResult, signOut } from "./session";
import { Shell } from "./shell";
import { SignInScreen } from "./sign-in-screen";

const ENDED = "Your session has ended. Sign in again to carry on.";
const TOAST_MS = 6000;

export function Console({
  config,
  signInResult,
}: {
  config: ConsoleConfig;
  signInResult: SignInResult;
}): VNode | null {
  const [session, setSession] = useState<ConsoleSession>();
  const [opening, setOpening] = useState(!!signInResult.token);
  const [reason, setReason] = useState(signInResult.error);
  const [news, setNews] = useState<{ text: string }>();
  useRoute();

  /** A token that was typed in stays in memory alone. */
  async function open(token: string): Promise<void> {
    const base = `${config.basePath}/admin/api`;
    const trial = new Api(base, token);
    const [me, { components }] = await Promise.all([
      trial.get<Me>("/me"),
      trial.get<{ components: { schemas: Schemas } }>("/openapi.json"),
    ]);
    const api = new Api(base, token, () => close(ENDED));
    setSession({
      config,
      api,
      me,
      schemas: components.schemas,
      announce: (text) => setNews({ text }),
    });
  }

  async function close(why?: string): Promise<void> {
    const revoked = await signOut(config).then(
      () => true,
      () => false,
    );
    setReason(
      why ?? (revoked ? undefined : "This tab is signed out, but the server could not be told."),
    );
    setSession(undefined);
  }

  useEffect(() => {
    if (!signInResult.token) return;
    open(signInResult.token)
      .catch((error) =>
        isRefusal(error, "UNAUTHORIZED") ? close(ENDED) : setReason(explain(error)),
      )
      .finally(() => setOpening(false));
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => setNews(undefined), TOAST_MS);
    return () => clearTimeout(timer);
  }, [news]);

  const invitation = invitationIn(location.hash);
  if (opening) return null;
  if (!session || invitation)
    return <SignInScreen config={config} invitation={invitation} reason={reason} onToken={open} />;
  return (
    <ConsoleSessionContext.Provider value={session}>
      <Shell onSignOut={() => close()} />
      <div class="toast" role="status">
        {news && <p>{news.text}</p>}
      </div>
    </ConsoleSessionContext.Provider>
  );
}
