// Compiles the tests and runs them, or those whose names are given, against target/lcdsmith.vsix.
import { build } from "esbuild";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

const asked = process.argv.slice(2);
const names =
  asked.length > 0
    ? asked
    : readdirSync("test")
        .filter((file) => file.endsWith(".test.ts"))
        .map((file) => file.slice(0, -3));
await build({
  entryPoints: names.map((name) => `test/${name}.ts`),
  bundle: true,
  platform: "node",
  packages: "external",
  sourcemap: "inline",
  outdir: "target/test",
});
for (const name of names) {
  const { status } = spawnSync(
    process.execPath,
    ["--enable-source-maps", "--test-reporter=spec", `target/test/${name}.js`],
    { stdio: "inherit" },
  );
  process.exitCode ||= status ?? 1;
}
