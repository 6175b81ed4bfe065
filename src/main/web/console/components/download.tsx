import type { VNode } from "preact";
import { explain } from "../../device/refusal";
import { Button } from "../../ui/button";
import { useAction } from "../../ui/use-action";
import type { Api } from "../api";
import { useConsoleSession } from "../context";

export function Download({ api, path, label }: { api: Api; path: string; label: string }): VNode {
  const { announce } = useConsoleSession();
  const { busy, run } = useAction();
  const download = () =>
    api.download(path).catch((error) => announce(`Nothing was exported. ${explain(error)}`));
  return (
    <Button look="quiet" busy={busy} onClick={() => run(download)}>
      {label}
    </Button>
  );
}
