// Times an edit from its sending until both its diagnostics and its new picture have arrived, and watches the heap.
import { execFileSync, spawn } from "node:child_process";
import { loadavg } from "node:os";
import * as path from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { findJava, SERVER_ARGUMENTS } from "../src/java";
import type { Preview } from "../src/protocol";

const SCREENS = 20;
const EDITS = 10_000;
const STAGES = [200, 1000, 2500, 5000, 7500, EDITS];
const uri = "file:///benchmark.lcd";

/** Each screen has a glyph, a number and a bar of its own. The first line of text is the one that is edited. */
function design(): string {
  const screens = Array.from({ length: SCREENS }, (_, index) => {
    const rows = Array.from({ length: 8 }, (__, row) =>
      (((index + 1) * (row + 3)) % 32).toString(2).padStart(5, "0").replaceAll("0", ".").replaceAll("1", "#"),
    );
    return `glyph icon${index} {\n  ${rows.join("\n  ")}\n}\nfield value${index}: number -40.0 to 125.0, sample 21.5\nfield level${index}: bar 0 to 100, width 10, sample 62\nscreen page${index} {\n  row 0: "Page ${index}"\n  row 1: icon${index}, " Küche ", value${index}, "°C"\n  row 2: level${index}\n  row 3 right: "Menu"\n}\n`;
  });
  return `design benchmark\nmodule 20x4\nscreen edited {\n  row 0: "00000", icon0\n  row 1: value0, level0\n}\n${screens.join("").replace(/screen page0 \{[^}]*\}\n/, "")}`;
}

function liveKilobytes(java: string, pid: number): number {
  const histogram = execFileSync(path.join(path.dirname(java), "jcmd"), [String(pid), "GC.class_histogram"]).toString();
  return Math.round(Number(/^Total\s+\d+\s+(\d+)/m.exec(histogram)?.[1]) / 1024);
}

async function main(): Promise<void> {
  const java = await findJava("", process.env);
  // By default a full collection leaves some garbage in place, which would be counted as live.
  const server = spawn(java, ["-XX:MarkSweepDeadRatio=0", ...SERVER_ARGUMENTS], {
    cwd: "target/extension",
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const diagnosed = () =>
    new Promise((resolve) => connection.onNotification("textDocument/publishDiagnostics", resolve));
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  const opened = diagnosed();
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "lcd", version: 0, text: design() },
  });
  await opened;

  console.log(`load average at the start: ${loadavg()[0]?.toFixed(1) ?? ""}`);
  console.log("edits\tmedian ms\t95th ms\tlive heap KiB");
  let version = 0;
  for (const end of STAGES) {
    const first = version + 1;
    const times: number[] = [];
    while (version < end) {
      const text = String(++version).padStart(5, "0");
      const range = { start: { line: 3, character: 10 }, end: { line: 3, character: 15 } };
      const start = performance.now();
      const diagnostics = diagnosed();
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ range, text }],
      });
      const preview = await connection.sendRequest<Preview>("lcdsmith/preview", {
        uri,
        caret: range.end,
        follow: true,
        width: 800,
        height: 400,
      });
      await diagnostics;
      times.push(performance.now() - start);
      if (!preview.screen?.text[0]?.startsWith(text) || preview.screens.length !== SCREENS) {
        throw new Error(`Edit ${text} did not reach the glass. ${preview.error ?? ""}`);
      }
    }
    times.sort((one, other) => one - other);
    const percentile = (share: number) => times[Math.ceil(times.length * share) - 1]?.toFixed(1);
    console.log(
      [`${first}-${end}`, percentile(0.5), percentile(0.95), liveKilobytes(java, server.pid ?? 0)].join("\t"),
    );
  }
  server.stdin.end();
}

void main();
