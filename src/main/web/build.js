// Bundles the browser code into target/web/assets, which the WAR serves as it finds it.
import { mkdir, rm, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";

const source = import.meta.dirname;
const outdir = join(source, "../../../target/web/assets");

const shared = {
  absWorkingDir: source,
  outdir,
  bundle: true,
  minify: true,
  write: false,
  charset: "utf8",
  target: ["es2022", "chrome111", "firefox113", "safari16.4"],
  entryNames: "[name]-[hash]",
  chunkNames: "[name]-[hash]",
  loader: { ".svg": "copy", ".png": "copy" },
};

const results = await Promise.all([
  // One build for each page, so that it is one file, apart from what it loads on demand.
  ...["signin.tsx", "account.tsx", "app.tsx"].map((page) =>
    build({ ...shared, entryPoints: [page], format: "esm", splitting: true }),
  ),
  build({
    ...shared,
    entryPoints: [
      "submit.ts",
      "demo-watch.ts",
      "console.tsx",
      "console.css",
      "pinfold.css",
      "icon.svg",
      "app-icon.png",
    ],
    format: "esm",
  }),
  // The login button is loaded by a plain script tag, and the service worker as a classic script.
  build({ ...shared, entryPoints: ["mpad.ts", "app-worker.ts"], format: "iife" }),
]);

await rm(outdir, { recursive: true, force: true });
await mkdir(outdir, { recursive: true });

const manifest = [];
for (const { path, contents } of results.flatMap((result) => result.outputFiles)) {
  await writeFile(path, contents);
  await writeFile(`${path}.gz`, gzipSync(contents, { level: 9 }));
  const hashed = basename(path);
  manifest.push(`${hashed.replace(/-\w{8}\./, ".")}=${hashed}\n`);
}
await writeFile(join(outdir, "manifest.properties"), manifest.sort().join(""));
