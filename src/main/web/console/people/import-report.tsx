import type { VNode } from "preact";
import { Badge, Panel } from "../components/page";
import { Table } from "../components/table";
import { GroupNames } from "./group-names";

const OUTCOMES = {
  created: { label: "New", tone: "good" },
  updated: { label: "Changed", tone: undefined },
  unchanged: { label: "Unchanged", tone: "plain" },
  repeated: { label: "Repeated", tone: "plain" },
  refused: { label: "Refused", tone: "danger" },
} as const;
const ROWS_SHOWN = 200;

type Outcome = keyof typeof OUTCOMES;

export interface Report extends Record<Outcome, number> {
  imported: boolean;
  file: {
    encoding: string;
    encodingAssumed: boolean;
    columns: Record<string, string>;
    ignoredColumns: string[];
  };
  rows: {
    row: number;
    userId: string;
    outcome: Outcome;
    firstName?: string;
    groups?: string[];
    moreGroups?: number;
    reason?: string;
  }[];
}

/** What an import did or would do, by row. */
export function ImportReport({ file, rows, ...counts }: Report): VNode {
  const outcomes = Object.keys(OUTCOMES) as Outcome[];
  const listed = counts.refused || outcomes.reduce((sum, outcome) => sum + counts[outcome], 0);
  const ignored = file.ignoredColumns.join(", ");
  return (
    <Panel
      title="Row by row"
      lead={`Read as ${file.encoding}${file.encodingAssumed ? ", which is a guess: check the accents" : ""}. Columns used: ${Object.values(file.columns).join(", ")}.${ignored && ` Ignored: ${ignored}.`}`}
      actions={outcomes.map(
        (outcome) =>
          counts[outcome] > 0 && (
            <Badge key={outcome} tone={OUTCOMES[outcome].tone}>
              {counts[outcome].toLocaleString()} {OUTCOMES[outcome].label.toLowerCase()}
            </Badge>
          ),
      )}
    >
      <Table
        rows={rows.slice(0, ROWS_SHOWN)}
        empty="The file lists nobody."
        columns={{
          User: (row) => (
            <div>
              <bdi class="strong">{row.userId}</bdi>
              <small>Row {row.row}</small>
            </div>
          ),
          Outcome: ({ outcome }) => (
            <Badge tone={OUTCOMES[outcome].tone}>{OUTCOMES[outcome].label}</Badge>
          ),
          Why: counts.refused > 0 && ((row) => row.reason),
          "First name": counts.refused === 0 && ((row) => row.firstName),
          Groups:
            counts.refused === 0 &&
            ((row) => <GroupNames groups={row.groups} more={row.moreGroups} />),
        }}
      />
      {listed > ROWS_SHOWN && (
        <p class="empty more">
          The first {ROWS_SHOWN} of {listed.toLocaleString()} rows.
        </p>
      )}
    </Panel>
  );
}
