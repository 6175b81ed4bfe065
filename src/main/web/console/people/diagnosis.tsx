import type { VNode } from "preact";
import { Icon } from "../../ui/icon";

export interface Diagnosis {
  canSignIn: boolean;
  findings: { code: string; summary: string; advice: string }[];
}

/** Why this person cannot sign in, or that they can. */
export function DiagnosisPanel({ canSignIn, findings }: Diagnosis): VNode {
  const [tone, title] = !canSignIn
    ? ["danger", "This person can’t sign in"]
    : findings.length > 1
      ? ["warn", "This person can sign in, with a catch"]
      : ["good", "This person can sign in"];
  return (
    <section class={`panel answer ${tone}`}>
      <span class="emblem">
        <Icon name={tone === "good" ? "check" : "alert"} />
      </span>
      <div>
        <h2>{title}</h2>
        {findings.map(({ summary, advice }, index) => (
          <p key={index}>
            <b>{summary}</b> <span class="muted">{advice}</span>
          </p>
        ))}
      </div>
    </section>
  );
}
