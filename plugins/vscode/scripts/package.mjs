// Bundles the extension and packs it, with the command line's jars as its server, into target/lcdsmith.vsix.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { textMateGrammar } from "./grammar.mjs";

const stage = "target/extension";
const jars = "../../releng/archive/target/lcdsmith/lib";

rmSync(stage, { recursive: true, force: true });
const common = { bundle: true, minify: true, target: "es2022", outdir: `${stage}/out` };
const { metafile } = await build({
  ...common,
  metafile: true,
  entryPoints: ["src/extension.ts"],
  platform: "node",
  external: ["vscode"],
});
await build({ ...common, entryPoints: { preview: "src/webview/main.ts" } });
writeFileSync(
  `${stage}/out/lcd.tmLanguage.json`,
  JSON.stringify(textMateGrammar("../org.lcdsmith.dsl/src/main/java/org/lcdsmith/dsl/Lcd.xtext")),
);
// An archive of classes fits only the Java and the place that it was made for.
cpSync(jars, `${stage}/server`, { recursive: true, filter: (file) => !file.includes(".jsa") });
for (const file of ["media", "language-configuration.json", "README.md", "../../LICENSE", "../../NOTICE.md"]) {
  cpSync(file, `${stage}/${file.replace("../../", "")}`, { recursive: true });
}

// The packages that went into the bundle ask that their licences go with them.
for (const [folder, name] of new Map(
  Object.keys(metafile.inputs).flatMap((input) => [...input.matchAll(/^.*node_modules\/([^/]+)/g)]),
)) {
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  cpSync(`${folder}/${licence}`, `${stage}/licences/${name}.txt`);
}

const { scripts, dependencies, devDependencies, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
writeFileSync(`${stage}/package.json`, JSON.stringify(manifest, null, 2));
writeFileSync(`${stage}/.vscodeignore`, "");
await createVSIX({
  cwd: stage,
  packagePath: "target/lcdsmith.vsix",
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
