import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { explain, isRefusal } from "../device/refusal";
import { Api } from "./api";
import { type Desk, DeskContext } from "./context";
import { Door } from "./door";
import type { Me, Schemas } from "./model";
import { usePlace } from "./place";
import { type Arrival, invitationIn, type Site, signOut } from "./session";
import { Shell } from "./shell";

const ENDED = "Your session has ended. Sign in again to carry on.";
const NEWS_MS = 6000;

export function Console({ site, arrival }: { site: Site; arrival: Arrival }): VNode | null {
  const [desk, setDesk] = useState<Desk>();
  const [opening, setOpening] = useState(!!arrival.token);
  const [reason, setReason] = useState(arrival.error);
  const [news, setNews] = useState<{ text: string }>();
  usePlace();

  /** A token that was typed in stays in memory alone. */
  async function open(token: string): Promise<void> {
    const base = `${site.basePath}/admin/api`;
    const trial = new Api(base, token);
    const [me, { components }] = await Promise.all([
      trial.get<Me>("/me"),
      trial.get<{ components: { schemas: Schemas } }>("/openapi.json"),
    ]);
    const api = new Api(base, token, () => close(ENDED));
    setDesk({ site, api, me, schemas: components.schemas, announce: (text) => setNews({ text }) });
  }

  async function close(why?: string): Promise<void> {
    const revoked = await signOut(site).then(
      () => true,
      () => false,
    );
    setReason(
      why ?? (revoked ? undefined : "This tab is signed out, but the server could not be told."),
    );
    setDesk(undefined);
  }

  useEffect(() => {
    if (!arrival.token) return;
    open(arrival.token)
      .catch((error) =>
        isRefusal(error, "UNAUTHORIZED") ? close(ENDED) : setReason(explain(error)),
      )
      .finally(() => setOpening(false));
  }, []);

  useEffect(() => {
    const timer = setTimeout(() => setNews(undefined), NEWS_MS);
    return () => clearTimeout(timer);
  }, [news]);

  const invitation = invitationIn(location.hash);
  if (opening) return null;
  if (!desk || invitation)
    return <Door site={site} invitation={invitation} reason={reason} onToken={open} />;
  return (
    <DeskContext.Provider value={desk}>
      <Shell onSignOut={() => close()} />
      <div class="toast" role="status">
        {news && <p>{news.text}</p>}
      </div>
    </DeskContext.Provider>
  );
}
