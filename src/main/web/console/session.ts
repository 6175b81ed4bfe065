import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";

/** What the server writes into the console's page. */
export interface ConsoleConfig {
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
export interface SignInResult {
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
export function signIn(config: ConsoleConfig, invitation?: Invitation): void {
  // The answer comes to the public URL, whose storage is its own.
  if (location.origin !== new URL(config.url).origin) {
    location.assign(config.url + location.hash);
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
    client_id: config.clientId,
    redirect_uri: config.url,
    scope: "openid",
    prompt: "login",
    state: pending.state,
    code_challenge: base64url(sha256(utf8ToBytes(pending.verifier))),
    code_challenge_method: "S256",
    ...(invitation && { acttoken: invitation.token, prerollid: invitation.user }),
  });
  location.replace(`${config.issuer}/authorize?${request}`);
}

/** Finishes a sign-in that this tab began, or finds the token of an earlier one. */
export async function completeSignIn(config: ConsoleConfig): Promise<SignInResult> {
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
      await post(config, "token", {
        grant_type: "authorization_code",
        code,
        redirect_uri: config.url,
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
export async function signOut(config: ConsoleConfig): Promise<void> {
  const token = sessionStorage.getItem(TOKEN);
  sessionStorage.removeItem(TOKEN);
  if (token) await post(config, "revoke", { token });
}

export function invitationIn(fragment: string): Invitation | undefined {
  const fields = new URLSearchParams(fragment.match(/^#\/invitation\?(.*)/)?.[1]);
  const [user, token] = [fields.get("user"), fields.get("token")];
  return user && token ? { user, token } : undefined;
}

async function post(
  config: ConsoleConfig,
  endpoint: string,
  form: Record<string, string>,
): Promise<Response> {
  const body = new URLSearchParams({ client_id: config.clientId, ...form });
  const response = await fetch(`${config.issuer}/oidc/${endpoint}`, { method: "POST", body });
  if (!response.ok) throw new Error(`The ${endpoint} endpoint answered ${response.status}`);
  return response;
}

function base64url(bytes: Uint8Array): string {
  return btoa(String.fromCharCode(...bytes))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}
