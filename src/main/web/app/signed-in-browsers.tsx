import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Project } from "../device/project";
import { Button } from "../ui/button";
import { DateTime } from "../ui/date-time";
import { Notices } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { Browsers, type SignedInBrowser } from "./browsers";

export function SignedInBrowsers({ project }: { project: Project }): VNode {
  const browsers = new Browsers(project);
  const [news, setNews] = useState<string>();
  const { busy, error, run } = useAction();
  const listed = browsers.list();

  async function logOut(browser: SignedInBrowser): Promise<void> {
    await browsers.logOut(browser);
    setNews(`${browser.browser} has been logged out.`);
  }

  return (
    <>
      {(listed.length > 0 || news) && <h2>Browsers you signed in</h2>}
      <Notices error={error} news={news} />
      {listed.length > 0 && (
        <ul class="list rows">
          {listed.map((one) => (
            <li key={one.logoutToken}>
              <div>
                <span class="strong">{one.browser}</span>
                <small>
                  <bdi>{one.appName}</bdi>, as <bdi>{one.userId}</bdi>
                </small>
                <small>
                  <DateTime seconds={one.at} />
                </small>
              </div>
              <div class="row-actions">
                <Button
                  look="link"
                  label={`Log out ${one.browser}`}
                  unavailable={busy}
                  onClick={() => run(() => logOut(one))}
                >
                  Log out
                </Button>
              </div>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
