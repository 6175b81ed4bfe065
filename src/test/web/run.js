// Node 20 cannot load TypeScript, so each test is bundled with the source that it imports first.
import { spawnSync } from "node:child_process";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

const outdir = join(import.meta.dirname, "../../../target/web-tests");
await rm(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ["src/test/web/*.test.js"],
  outdir,
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  sourcemap: "inline",
  metafile: true,
});

const tests = Object.keys(metafile.outputs);
const run = spawnSync(process.execPath, ["--enable-source-maps", "--test", ...tests], {
  stdio: "inherit",
});
process.exitCode = run.status ?? 1;
