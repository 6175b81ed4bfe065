import type { VNode } from "preact";
import { DateTime } from "../ui/date-time";
import type { Profile } from "./api";

export function SignIns({ signIns }: Pick<Profile, "signIns">): VNode {
  return (
    <section>
      <h2>Recent sign-ins</h2>
      {signIns.length === 0 ? (
        <p class="muted">None yet.</p>
      ) : (
        <ul class="list rows">
          {signIns.map(({ at, application, deviceName, address, requesterAddress }, index) => (
            <li key={index}>
              <div>
                <bdi class="strong">{application ?? "Sign-in"}</bdi>
                <small>{[deviceName, address].filter(Boolean).join(" · ")}</small>
                {requesterAddress && requesterAddress !== address && (
                  <small>for a browser at {requesterAddress}</small>
                )}
              </div>
              <small>
                <DateTime seconds={at} />
              </small>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
