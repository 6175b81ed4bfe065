import type { VNode } from "preact";
import type { InProject } from "../context";
import { Panel } from "../parts/page";
import { useList } from "../parts/table";

interface Warning {
  code: string;
  summary: string;
  advice: string;
}

const DEVICE_FILTERS: Record<string, string> = {
  EXPOSED_DEVICES: "exposed",
  ORACLE_DEVICES: "oracle",
};

export function SecurityWarnings({ api, link }: Pick<InProject, "api" | "link">): VNode | null {
  const warnings = useList<Warning>(api, "/warnings").value?.items ?? [];
  if (warnings.length === 0) return null;
  return (
    <Panel title="Security warnings">
      <ul class="warnings">
        {warnings.map(({ code, summary, advice }) => (
          <li key={code} class="notice warn">
            <span class="strong">{summary}</span> {advice}{" "}
            {code in DEVICE_FILTERS ? (
              <a href={`${link("devices")}?risk=${DEVICE_FILTERS[code]}`}>List them</a>
            ) : (
              <a href={link("settings")}>Open the settings</a>
            )}
          </li>
        ))}
      </ul>
    </Panel>
  );
}
