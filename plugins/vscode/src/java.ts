import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";

const OLDEST = 17;
const PROGRAM = process.platform === "win32" ? "java.exe" : "java";
const INSTALL = `Install Java ${OLDEST} or later, such as Eclipse Temurin or Debian's default-jre`;

/** The arguments that run the language server, from the extension's folder. */
export const SERVER_ARGUMENTS = [
  // The optimising compiler slows the first edits down by more than it speeds the later ones up.
  "-XX:TieredStopAtLevel=1",
  "-XX:+UseSerialGC",
  "-Xms64m",
  "-Xmx512m",
  "-Xlog:disable",
  "-Djava.awt.headless=true",
  "-cp",
  path.join("server", "*"),
  "org.lcdsmith.cli.Main",
  "lsp",
];

/** Finds a Java that is new enough: the setting's if there is one, else that of JAVA_HOME or the path. */
export async function findJava(setting: string, environment: NodeJS.ProcessEnv): Promise<string> {
  // A relative folder would run whatever a workspace puts there.
  const candidates = folders(setting, environment)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, PROGRAM))
    .filter(existsSync);
  let found = "";
  for (const java of candidates) {
    const version = await majorVersion(java);
    if (version >= OLDEST) {
      return java;
    }
    found ||= version > 0 ? `${java} is Java ${version}, which is too old` : `${java} does not run`;
  }
  throw new Error(
    setting
      ? `LCDsmith needs Java, and ${found || `there is none in ${setting}`}. ${INSTALL}, and correct or clear the setting lcdsmith.java.home.`
      : `LCDsmith needs Java, and ${found || "there is none in JAVA_HOME or on the path"}. ${INSTALL}, or give its folder in the setting lcdsmith.java.home.`,
  );
}

/** Java on Linux reads file names in the locale's encoding, which in the C locale is ASCII. */
export function serverEnvironment(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return process.platform === "linux" ? { ...environment, LC_ALL: "C.UTF-8" } : environment;
}

function folders(setting: string, environment: NodeJS.ProcessEnv): string[] {
  if (setting) {
    return [path.join(setting, "bin")];
  }
  return [path.join(environment.JAVA_HOME ?? "", "bin"), ...(environment.PATH ?? "").split(path.delimiter)];
}

/** Java 8 calls itself 1.8. The result is 0 for a program that fails. */
async function majorVersion(java: string): Promise<number> {
  try {
    const { stderr } = await promisify(execFile)(java, ["-version"], { timeout: 30_000 });
    return Number(/version "(?:1\.)?(\d+)/.exec(stderr)?.[1] ?? 0);
  } catch {
    return 0;
  }
}
