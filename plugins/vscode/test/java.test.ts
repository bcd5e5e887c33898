import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const root = mkdtempSync(path.join(tmpdir(), "lcdsmith-"));
after(() => rmSync(root, { recursive: true }));

/** A Java home whose `java` only tells its version. */
function home(version: string): string {
  const folder = path.join(root, `jdk ${version}`);
  mkdirSync(path.join(folder, "bin"), { recursive: true });
  writeFileSync(java(folder), `#!/bin/sh\necho 'openjdk version "${version}" 2025-04-15' >&2\n`, { mode: 0o755 });
  return folder;
}

function java(folder: string): string {
  return path.join(folder, "bin", "java");
}

const [old, seventeen, newer] = [home("1.8.0_452"), home("17.0.15"), home("21")];

test("the setting goes before JAVA_HOME, and that before the path", async () => {
  const PATH = path.join(newer, "bin");
  assert.equal(await findJava(newer, { JAVA_HOME: seventeen }), java(newer));
  assert.equal(await findJava("", { JAVA_HOME: seventeen, PATH }), java(seventeen));
  assert.equal(await findJava("", { JAVA_HOME: old, PATH }), java(newer));
});

test("a missing or old Java is named, with what to install", async () => {
  await assert.rejects(findJava("", { PATH: root }), /none in JAVA_HOME or on the path\. Install Java 17 or later/);
  await assert.rejects(findJava("", { JAVA_HOME: old }), /is Java 8, which is too old\. Install Java 17/);
  await assert.rejects(findJava(root, { JAVA_HOME: newer }), /correct or clear the setting lcdsmith\.java\.home/);
});

test("a relative folder is not searched", async () => {
  await assert.rejects(findJava("", { PATH: path.relative(".", path.join(newer, "bin")) }), /there is none/);
});
