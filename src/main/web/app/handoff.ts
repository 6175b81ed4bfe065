import type { Signature } from "../device/device";
import { request } from "../device/http";
import type { Project } from "../device/project";

/** What a waiting browser or application asks for. What it did not say is empty. */
export interface Details {
  appName: string;
  browser: string;
  address: string;
  openedBy: "anonymous" | "client" | "api_token";
  /** Of the page that asked; "null" if its browser hides that. */
  origin: string;
  foreignOrigin: boolean;
  otherNetwork: boolean;
  needsConsent: boolean;
  requestTime: number;
  prerollId: string;
  description: string;
  hash: string;
  needsMatchNumber: boolean;
}

/** A handoff as the phone sees it. `wid` is its access ID or access number. */
export class Handoff {
  private announced?: string;

  private constructor(
    private readonly project: Project,
    readonly wid: string,
    readonly details: Details,
  ) {}

  static async open(project: Project, wid: string): Promise<Handoff> {
    return new Handoff(project, wid, await report<Details>(project, { wid, status: "wid" }));
  }

  /** Lets the browser show who is about to sign in. */
  async announce(userId: string): Promise<void> {
    if (userId === this.announced) return;
    await report(this.project, { wid: this.wid, status: "user", userId });
    this.announced = userId;
  }

  async decline(): Promise<void> {
    await report(this.project, { wid: this.wid, status: "abort" });
  }

  async deliver(signature: Signature): Promise<void> {
    const encoded = btoa(JSON.stringify(signature));
    const consent = this.details.needsConsent;
    await report(this.project, { wid: this.wid, status: "signed", signature: encoded, consent });
  }
}

/** The access ID in a link, if the link is this project's. Nothing else in a QR code is followed. */
export function accessIdIn(link: string, project: Pick<Project, "url">): string | undefined {
  const [, page, accessId] = /^([^?#]*)[^#]*#([0-9a-f]{32})$/.exec(link) ?? [];
  return page === `${project.url}/app` ? accessId : undefined;
}

function report<T>(project: Project, body: object): Promise<T> {
  return request<T>("POST", `${project.url}/rps/v2/codeStatus`, body);
}
