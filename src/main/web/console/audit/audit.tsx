import type { VNode } from "preact";
import { type Api, withQuery } from "../api";
import { Download } from "../components/download";
import { Input, SearchBox, Select } from "../components/input";
import { Page, Panel } from "../components/page";
import type { ProjectPageProps } from "../context";
import { useFilter } from "../route";
import { Entries, KINDS } from "./entries";

interface Props {
  api: Api;
  link?: ProjectPageProps["link"];
  title?: string;
  lead?: string;
}

export function Audit({
  api,
  link,
  title = "Audit log",
  lead = "Who did what, when, and from where.",
}: Props): VNode {
  const [kind, setKind] = useFilter("kind");
  const [userId, setUserId] = useFilter("userId");
  const [from, setFrom] = useFilter("from");
  const [to, setTo] = useFilter("to");
  const filter = { kind, userId, from: midnight(from, 0), to: midnight(to, 1) };
  const kinds = Object.fromEntries(Object.entries(KINDS).map(([name, { label }]) => [name, label]));
  return (
    <Page
      title={title}
      lead={lead}
      actions={
        <>
          <Download api={api} path={withQuery("/exports/audit.csv", filter)} label="Export CSV" />
          <Download
            api={api}
            path={withQuery("/exports/audit.jsonl", filter)}
            label="Export JSON Lines"
          />
        </>
      }
    >
      <Panel>
        <div class="filters">
          <SearchBox
            label="User"
            placeholder="A whole user ID"
            value={userId}
            onInput={setUserId}
          />
          <Select
            label="Event"
            value={kind}
            onInput={setKind}
            options={{ "": "All events", ...kinds }}
          />
          <Input label="First day" type="date" value={from} onInput={setFrom} />
          <Input label="Last day" type="date" value={to} onInput={setTo} />
        </div>
        <Entries api={api} path={withQuery("/audit", filter)} link={link} />
      </Panel>
    </Page>
  );
}

/** The start of a day in this browser's time zone, in Unix seconds. */
function midnight(day: string, daysLater: number): number | undefined {
  const date = new Date(`${day}T00:00`);
  const seconds = date.setDate(date.getDate() + daysLater) / 1000;
  return seconds > 0 ? seconds : undefined;
}
