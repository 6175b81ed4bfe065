import type { VNode } from "preact";
import { Panel } from "../components/page";
import { useList } from "../components/table";
import type { ProjectPageProps } from "../context";

interface Warning {
  code: string;
  summary: string;
  advice: string;
}

/** Where each warning is put right. One about the server has no such page. */
const REMEDIES: Record<string, { page: string; query?: string; label: string }> = {
  EXPOSED_DEVICES: { page: "devices", query: "?risk=exposed", label: "List them" },
  ORACLE_DEVICES: { page: "devices", query: "?risk=oracle", label: "List them" },
  CLASSIC_LINK_BY_NETWORK: {
    page: "sign-in-page",
    query: "?setting=classicLinkProof",
    label: "Open the setting",
  },
  ANONYMOUS_HANDOFFS: {
    page: "settings",
    query: "?setting=anonymousHandoffsEnabled",
    label: "Open the setting",
  },
};

export function SecurityWarnings({
  api,
  link,
}: Pick<ProjectPageProps, "api" | "link">): VNode | null {
  const warnings = useList<Warning>(api, "/warnings").value?.items ?? [];
  if (warnings.length === 0) return null;
  return (
    <Panel title="Security warnings">
      <ul class="warnings">
        {warnings.map(({ code, summary, advice }) => (
          <li key={code} class="notice warn">
            <span class="strong">{summary}</span> {advice}{" "}
            {REMEDIES[code] && (
              <a href={link(REMEDIES[code].page) + (REMEDIES[code].query ?? "")}>
                {REMEDIES[code].label}
              </a>
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
