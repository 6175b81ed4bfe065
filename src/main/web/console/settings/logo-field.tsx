import type { VNode } from "preact";
import { Refusal } from "../../device/refusal";
import { Notices } from "../../ui/notice";
import { useAction } from "../../ui/use-action";
import { ConfirmButton } from "../components/dialog";
import { FileButton } from "../components/input";
import { type ProjectPageProps, useConsoleSession } from "../context";
import type { Project } from "../model";

const MAX_BYTES = 256 * 1024;

/** By its path, which the page's policy allows under whatever host name the console was opened. */
export function logoOf(project: Project): string {
  return project.logoUrl.replace(/^https?:\/\/[^/]*/, "");
}

export function LogoField({ project, api, onChanged }: ProjectPageProps): VNode {
  const { announce } = useConsoleSession();
  const { error, run } = useAction();

  async function upload(file: File): Promise<void> {
    if (file.size > MAX_BYTES)
      throw new Refusal("BODY_TOO_LARGE", "The logo must be at most 256 KiB.");
    onChanged(await api.send<Project>("PUT", "/logo", file, project.version));
    announce("The logo has been saved.");
  }

  return (
    <div class="entry">
      <span class="label">Logo</span>
      <div class="tools">
        <img class="logo-sample" alt="The current logo" src={logoOf(project)} />
        <FileButton
          label="Upload a logo"
          accept="image/png,image/jpeg,image/webp"
          onFile={(file) => run(() => upload(file))}
        />
        {project.hasLogo && (
          <ConfirmButton
            label="Remove"
            about="the logo"
            title="Remove the logo?"
            onConfirm={() =>
              api.send<Project>("DELETE", "/logo", undefined, project.version).then(onChanged)
            }
          >
            Pages will show Pinfold’s own.
          </ConfirmButton>
        )}
      </div>
      <div class="about">
        <p>PNG, JPEG or WebP, up to 256 KiB. It is saved at once.</p>
      </div>
      <Notices error={error?.replace(/^logo/, "The logo")} />
    </div>
  );
}
