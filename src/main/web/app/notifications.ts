import { request } from "../device/http";
import type { Identity } from "../device/identity-store";
import type { Project } from "../device/project";
import { Refusal } from "../device/refusal";

/** Web Push for a project's identities on this phone, which share one subscription. */
export class Notifications {
  /** On an iPhone, only an app on the Home Screen has them. */
  static readonly possible = "serviceWorker" in navigator && "PushManager" in window;

  constructor(private readonly project: Project) {}

  async areOn({ mpinId }: Identity): Promise<boolean> {
    const { subscribed } = await this.post<{ subscribed: boolean }>("state", { mpinId });
    return subscribed && Notification.permission === "granted";
  }

  /** Call it straight from a tap, or browsers will not ask the person. */
  async subscribe(): Promise<PushSubscription> {
    if ((await Notification.requestPermission()) !== "granted") {
      throw new Refusal(
        "NOT_ALLOWED",
        "Notifications are blocked for this site. Allow them in the browser’s settings, then try again.",
      );
    }
    const { url } = this.project;
    await navigator.serviceWorker.register(`${url}/app/worker.js`, { scope: `${url}/app` });
    const { pushManager } = await navigator.serviceWorker.ready;
    const key = await request<{ applicationServerKey: string }>("GET", `${url}/push/key`);
    return pushManager.subscribe({ userVisibleOnly: true, ...key }).catch(() => {
      throw new Refusal(
        "NO_PUSH_SERVICE",
        "This browser couldn’t reach its notification service. A private window has none.",
      );
    });
  }

  async turnOn(subscription: PushSubscription, jwt?: string): Promise<void> {
    await this.post("subscribe", { jwt, subscription });
  }

  async turnOff({ mpinId }: Identity): Promise<void> {
    await this.post("unsubscribe", { mpinId });
  }

  private post<T>(route: string, body: object): Promise<T> {
    return request<T>("POST", `${this.project.url}/push/${route}`, body);
  }
}
