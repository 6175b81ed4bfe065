import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../ui/button";
import { Form } from "../../ui/form";
import { Notices } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { withQuery } from "../api";
import { FileButton } from "../components/input";
import { Page, Panel } from "../components/page";
import type { ProjectPageProps } from "../context";
import { ImportOptions } from "./import-options";
import { ImportReport, type Report } from "./import-report";

export function ImportUsers({ api, link }: ProjectPageProps): VNode {
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<Record<string, string>>({});
  const [report, setReport] = useState<Report>();
  const { busy, error, run } = useAction();

  function send(chosen: File, dryRun: boolean): Promise<void> {
    return run(async () => {
      setFile(chosen);
      setReport(undefined);
      setReport(
        await api.report<Report>(
          withQuery("/users/import", { ...options, dryRun: String(dryRun) }),
          chosen,
        ),
      );
    });
  }

  function setOption(name: string, value: string): void {
    setOptions({ ...options, [name]: value });
    // What is imported must be what was checked.
    setReport(undefined);
  }

  const changes =
    report && !report.refused && !report.imported ? report.created + report.updated : 0;
  return (
    <Page
      title="Import users"
      back={{ to: link("users"), label: "Users" }}
      lead="From a CSV file with a user ID or email address, and perhaps a first name and groups. Take it as Excel or your directory saved it."
    >
      <Panel
        title={file?.name ?? "Choose a file"}
        lead={!report?.imported && "It is checked first. Nothing changes until you confirm."}
        actions={
          <>
            <FileButton
              label={file ? "Choose another file" : "Choose a CSV file"}
              accept=".csv,.tsv,.txt,text/*"
              onFile={(chosen) => send(chosen, true)}
            />
            {file && changes > 0 && (
              <Button busy={busy} onClick={() => send(file, false)}>
                Import {changes === 1 ? "1 user" : `${changes.toLocaleString()} users`}
              </Button>
            )}
          </>
        }
      >
        {file && !report?.imported && (
          <details class="figures ruled">
            <summary>Say how to read it</summary>
            <div class="panel-body">
              <Form onSubmit={() => send(file, true)}>
                <ImportOptions values={options} onInput={setOption} />
                <Button look="quiet" busy={busy}>
                  Check again
                </Button>
              </Form>
            </div>
          </details>
        )}
      </Panel>
      <Notices
        error={
          error ??
          (report?.refused
            ? "Nothing can be imported while a row is refused. Mend the file, and choose it again."
            : undefined)
        }
        news={busy ? "Reading the file…" : report && verdict(report)}
      />
      {report && <ImportReport {...report} />}
    </Page>
  );
}

function verdict({ imported, created, updated }: Report): string {
  if (imported) return "The users have been imported.";
  if (created + updated === 0) return "This file would change nothing.";
  return updated > 0
    ? "The file is fine. It replaces the first name and groups of the users marked as changed."
    : "The file is fine.";
}
