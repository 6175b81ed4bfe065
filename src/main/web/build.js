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
  loader: { ".svg": "copy" },
};

const results = await Promise.all([
  build({
    ...shared,
    entryPoints: ["signin.tsx", "account.tsx", "submit.ts", "pinfold.css", "icon.svg"],
    format: "esm",
  }),
  // Applications load the login button with a plain script tag.
  build({ ...shared, entryPoints: ["mpad.ts"], format: "iife" }),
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
