import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { rememberedStep } from "../enrol/step";
import type { Mounted, PageData } from "../ui/mount";
import { useIdentities } from "../ui/use-identities";
import { AddIdentity } from "./add-identity";
import { Approve } from "./approve";
import { EnterNumber } from "./enter-number";
import { accessIdIn } from "./handoff";
import { Home, type Task } from "./home";
import { IdentitySettings } from "./identity-settings";
import { MakeQuickCode } from "./make-quick-code";
import { OneTimePassword } from "./one-time-password";
import { OpenLink } from "./open-link";
import type { Phone } from "./phone";
import { RemoveIdentity } from "./remove-identity";
import { Scan } from "./scan";

export function App({ page, device, identities: stored }: Mounted<PageData>): VNode {
  const identities = useIdentities(device, stored);
  const [task, setTask] = useState(arrivingTask);

  // A link stays in the address bar until it is dealt with, so that it survives a reload.
  function arrivingTask(): Task {
    const accessId = accessIdIn(location.href, page.project);
    if (accessId) return { at: "link", accessId };
    return rememberedStep() ? { at: "add" } : { at: "home" };
  }

  useEffect(() => {
    const follow = () => setTask(arrivingTask());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  const phone: Phone = {
    device,
    identities,
    mailboxUrl: page.mailboxUrl,
    async goHome(news) {
      history.replaceState(null, "", location.pathname);
      await identities.refresh();
      setTask({ at: "home", news });
    },
  };

  switch (task.at) {
    case "home":
    case "add":
      return task.at === "add" || identities.all.length === 0 ? (
        <AddIdentity phone={phone} />
      ) : (
        <Home phone={phone} news={task.news} onTask={setTask} />
      );
    case "scan":
      return <Scan phone={phone} onAccessId={(accessId) => setTask({ at: "link", accessId })} />;
    case "link":
      return <OpenLink key={task.accessId} phone={phone} accessId={task.accessId} />;
    case "number":
      return (
        <EnterNumber phone={phone} onFound={(handoff) => setTask({ at: "approve", handoff })} />
      );
    case "approve":
      return <Approve phone={phone} handoff={task.handoff} />;
    case "otp":
      return <OneTimePassword phone={phone} />;
    case "quick-code":
      return <MakeQuickCode phone={phone} />;
    case "identity":
      return <IdentitySettings phone={phone} identity={task.identity} />;
    case "remove":
      return <RemoveIdentity phone={phone} identity={task.identity} />;
  }
}
