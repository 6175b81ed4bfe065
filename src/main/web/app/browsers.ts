import { request } from "../device/http";
import type { Project } from "../device/project";
import { isRefusal, Refusal } from "../device/refusal";

/** A browser that this phone signed in. Its token can end that sign-in, and do nothing else. */
export interface SignedInBrowser {
  logoutToken: string;
  userId: string;
  appName: string;
  browser: string;
  /** Unix seconds. */
  at: number;
}

const MOST = 20;

/** The browsers that this phone signed in and has not logged out, newest first. */
export class Browsers {
  private readonly key: string;

  constructor(private readonly project: Project) {
    this.key = `pinfold browsers ${project.url}`;
  }

  list(): SignedInBrowser[] {
    return JSON.parse(localStorage.getItem(this.key) ?? "[]");
  }

  add(browser: SignedInBrowser): void {
    this.save([browser, ...this.list()].slice(0, MOST));
  }

  async logOut({ logoutToken }: SignedInBrowser): Promise<void> {
    try {
      await request("POST", `${this.project.url}/rps/v2/logout`, { logoutToken });
    } catch (error) {
      if (!isRefusal(error, "FORBIDDEN")) throw error;
      // The server has changed its keys, so this token will never work again.
      this.forget(logoutToken);
      throw new Refusal(
        error.code,
        "This phone can no longer log that browser out. If it may still be signed in, ask an administrator to end its session.",
      );
    }
    this.forget(logoutToken);
  }

  private forget(logoutToken: string): void {
    this.save(this.list().filter((other) => other.logoutToken !== logoutToken));
  }

  private save(browsers: SignedInBrowser[]): void {
    localStorage.setItem(this.key, JSON.stringify(browsers));
  }
}
