import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";

/** What the server writes into the console's page. */
export interface Site {
  basePath: string;
  /** The console's public URL, which is its redirect URI. */
  url: string;
  issuer: string;
  clientId: string;
  icon: string;
}

export interface Invitation {
  user: string;
  token: string;
}

/** How the page was opened. */
export interface Arrival {
  token?: string;
  error?: string;
}

interface Pending {
  state: string;
  verifier: string;
  place: string;
}

const TOKEN = "pinfold console token";
const PENDING = "pinfold console sign-in";

/** Leaves for the PIN pad, by the code flow with PKCE. */
export function signIn(site: Site, invitation?: Invitation): void {
  // The answer comes to the public URL, whose storage is its own.
  if (location.origin !== new URL(site.url).origin) {
    location.assign(site.url + location.hash);
    return;
  }
  const pending: Pending = {
    state: bytesToHex(randomBytes(16)),
    verifier: bytesToHex(randomBytes(32)),
    place: /^#\/invit/.test(location.hash) ? "" : location.hash,
  };
  sessionStorage.setItem(PENDING, JSON.stringify(pending));
  const request = new URLSearchParams({
    response_type: "code",
    client_id: site.clientId,
    redirect_uri: site.url,
    scope: "openid",
    prompt: "login",
    state: pending.state,
    code_challenge: base64url(sha256(utf8ToBytes(pending.verifier))),
    code_challenge_method: "S256",
    ...(invitation && { acttoken: invitation.token, prerollid: invitation.user }),
  });
  location.replace(`${site.issuer}/authorize?${request}`);
}

/** Finishes a sign-in that this tab began, or finds the token of an earlier one. */
export async function arrive(site: Site): Promise<Arrival> {
  try {
    const answer = new URLSearchParams(location.search);
    if (!answer.has("state")) return { token: sessionStorage.getItem(TOKEN) ?? undefined };
    const pending: Pending | null = JSON.parse(sessionStorage.getItem(PENDING) ?? "null");
    sessionStorage.removeItem(PENDING);
    history.replaceState(null, "", location.pathname + (pending?.place ?? ""));
    const code = answer.get("code");
    if (!pending || pending.state !== answer.get("state")) {
      return { error: "That sign-in did not start in this tab. Sign in again." };
    }
    if (!code) return {};
    const { access_token: token } = await (
      await post(site, "token", {
        grant_type: "authorization_code",
        code,
        redirect_uri: site.url,
        code_verifier: pending.verifier,
      })
    ).json();
    sessionStorage.setItem(TOKEN, token);
    return { token };
  } catch {
    return {
      error:
        "The sign-in could not be finished. Check that this site may store data, and try again.",
    };
  }
}

/** Forgets this tab's access token, and has the server revoke it. */
export async function signOut(site: Site): Promise<void> {
  const token = sessionStorage.getItem(TOKEN);
  sessionStorage.removeItem(TOKEN);
  if (token) await post(site, "revoke", { token });
}

export function invitationIn(fragment: string): Invitation | undefined {
  const fields = new URLSearchParams(fragment.match(/^#\/invitation\?(.*)/)?.[1]);
  const [user, token] = [fields.get("user"), fields.get("token")];
  return user && token ? { user, token } : undefined;
}

async function post(site: Site, endpoint: string, form: Record<string, string>): Promise<Response> {
  const body = new URLSearchParams({ client_id: site.clientId, ...form });
  const response = await fetch(`${site.issuer}/oidc/${endpoint}`, { method: "POST", body });
  if (!response.ok) throw new Error(`The ${endpoint} endpoint answered ${response.status}`);
  return response;
}

function base64url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}
