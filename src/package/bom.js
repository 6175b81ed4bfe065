// Writes the archive's bill of materials: the Maven artifacts that it really holds, and the npm
// packages that its scripts bundle. The one argument is the JDK's `jar` tool.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const FROM_MAVEN = "target/archive/maven-bom.json";
if (!existsSync(FROM_MAVEN)) {
  console.error("The bill of materials needs Maven online. Offline, add -P'!archive' or -Dquick.");
  process.exit(1);
}
const bom = read(FROM_MAVEN);

const inWar = execFileSync(process.argv[2], ["tf", "target/pinfold.war"], { encoding: "utf8" });
const files = [...inWar.split("\n"), ...readdirSync("target/archive/lib")];
const packed = new Set(files.map((file) => basename(file).replace(/\.(jar|zip)$/, "")));
const ONLY_IN_CLIENT_JAR = ["picocli"];

const fromMaven = bom.components
  .filter(
    ({ name, version }) => packed.has(`${name}-${version}`) || ONLY_IN_CLIENT_JAR.includes(name),
  )
  // The other references say where an artifact was published or fetched, which is not what it is.
  .map(({ externalReferences = [], ...component }) => ({
    ...component,
    scope: "required",
    externalReferences: externalReferences.filter(({ type }) => type === "vcs"),
  }));

const fromNpm = Object.entries(read("package-lock.json").packages)
  .filter(([path, { dev, devOptional }]) => path !== "" && !dev && !devOptional)
  .map(([path, { version, license, integrity }]) => {
    const name = path.split("node_modules/").at(-1);
    const purl = `pkg:npm/${name.replace("@", "%40")}@${version}`;
    const sha512 = Buffer.from(integrity.replace("sha512-", ""), "base64").toString("hex");
    return {
      type: "library",
      "bom-ref": purl,
      name,
      version,
      scope: "required",
      hashes: [{ alg: "SHA-512", content: sha512 }],
      licenses: [{ expression: license }],
      purl,
    };
  });

const refs = (components) => components.map((component) => component["bom-ref"]);
const components = [...fromMaven, ...fromNpm];
const root = bom.metadata.component["bom-ref"];
const kept = new Set([root, ...refs(components)]);
const dependencies = bom.dependencies
  .filter(({ ref }) => kept.has(ref))
  .map(({ ref, dependsOn = [] }) => ({
    ref,
    dependsOn: [
      ...dependsOn.filter((one) => kept.has(one)),
      ...(ref === root ? refs(fromNpm) : []),
    ],
  }));

writeFileSync(
  "target/archive/bom.json",
  `${JSON.stringify({ ...bom, components, dependencies }, null, 2)}\n`,
);
