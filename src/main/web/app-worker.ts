/** The authenticator's service worker. It only shows notifications, and caches nothing. */

/** The few parts of a service worker's scope that are used; the DOM's types lack them. */
interface Scope {
  registration: ServiceWorkerRegistration;
  clients: { openWindow(url: string): Promise<unknown> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install", listener: () => void): void;
  addEventListener(type: "push", listener: (event: Extendable & Pushed) => void): void;
  addEventListener(
    type: "notificationclick",
    listener: (event: Extendable & Clicked) => void,
  ): void;
}
type Extendable = { waitUntil(work: Promise<unknown>): void };
type Pushed = { data: { json(): { userID: string; appName: string; qrURL: string } } | null };
type Clicked = { notification: Notification };

const scope = self as unknown as Scope;

scope.addEventListener("install", () => void scope.skipWaiting());

scope.addEventListener("push", (event) => {
  const push = event.data?.json();
  if (!push) return;
  event.waitUntil(
    scope.registration.showNotification(`Sign in to ${push.appName}?`, {
      body: `Open this if you are signing in as ${push.userID} right now.`,
      data: push.qrURL,
    }),
  );
});

scope.addEventListener("notificationclick", (event) => {
  event.notification.close();
  event.waitUntil(scope.clients.openWindow(event.notification.data));
});
