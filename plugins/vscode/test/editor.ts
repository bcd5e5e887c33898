// A real VS Code with the packaged extension installed: its server on the loopback address, and its window in Chromium.
import assert from "node:assert/strict";
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { setTimeout } from "node:timers/promises";
import { type Browser, chromium, type FrameLocator, type Locator, type Page } from "playwright-core";

const VSCODE = path.resolve("test/code-server/node_modules/code-server/lib/vscode/out/server-main.js");
const PATIENCE_MILLIS = 60_000;
const KEY_MILLIS = 5_000;
const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "workbench.startupEditor": "none",
  // An editor takes the focus some time after its tab is clicked, which would close a list opened meanwhile.
  "workbench.quickOpen.closeOnFocusLost": false,
  "workbench.colorTheme": "Default Dark Modern",
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
};

/** Repeats a check until it passes, since the window, the extension and the server each work in their own time. */
export async function eventually<Result>(check: () => Result | Promise<Result>): Promise<Result> {
  const deadline = Date.now() + PATIENCE_MILLIS;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
    }
    await setTimeout(50);
  }
}

export class Editor {
  readonly preview: FrameLocator;
  private readonly input: Locator;

  private constructor(
    private readonly home: string,
    private readonly server: ChildProcess,
    private readonly browser: Browser,
    readonly page: Page,
  ) {
    this.preview = page.frameLocator("iframe.webview.ready").frameLocator("#active-frame");
    this.input = page.locator(".quick-input-box input");
  }

  /** Opens a folder with one design in it. */
  static async start(name: string, design: string, trusted = true): Promise<Editor> {
    const home = fs.mkdtempSync(path.join(tmpdir(), "lcdsmith-"));
    const folder = path.join(home, "my projèct");
    fs.mkdirSync(folder);
    fs.writeFileSync(path.join(folder, name), design);
    writeSettings(home, "User", SETTINGS);
    const options = [
      VSCODE,
      "--server-data-dir",
      home,
      "--user-data-dir",
      path.join(home, "data"),
      "--extensions-dir",
      path.join(home, "extensions"),
    ];
    const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };
    execFileSync(process.execPath, [...options, "--install-extension", "target/lcdsmith.vsix"], { env, stdio: "pipe" });
    const server = spawn(
      process.execPath,
      [
        ...options,
        "--host",
        "127.0.0.1",
        "--port",
        "0",
        "--without-connection-token",
        "--accept-server-license-terms",
        "--telemetry-level",
        "off",
        ...(trusted ? ["--disable-workspace-trust"] : []),
      ],
      { env, detached: true, stdio: ["ignore", "pipe", "ignore"] },
    );
    process.once("exit", () => stop(server));
    let output = "";
    server.stdout.on("data", (chunk: Buffer) => (output += chunk.toString()));
    await eventually(() => assert.match(output, /listening on \d+\n/));
    const host = `127.0.0.1:${/listening on (\d+)/.exec(output)?.[1] ?? ""}`;

    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--disable-background-networking",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
    const page = await browser.newPage({
      viewport: { width: 1360, height: 860 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(PATIENCE_MILLIS);
    const payload = JSON.stringify([["openFile", `vscode-remote://${host}${path.join(folder, name)}`]]);
    await page.goto(`http://${host}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`);
    await page.locator(".view-line").first().waitFor();
    return new Editor(home, server, browser, page);
  }

  async close(): Promise<void> {
    await this.browser.close();
    const ended = once(this.server, "exit");
    stop(this.server);
    await ended;
    fs.rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** A path in the open folder. */
  file(name: string): string {
    return path.join(this.home, "my projèct", name);
  }

  configure(settings: object): void {
    writeSettings(this.home, "Machine", settings);
  }

  /** The process of the language server, which is in the group that this VS Code leads. */
  languageServer(): number {
    return Number(execFileSync("pgrep", ["-g", String(this.server.pid), "-x", "java"]).toString());
  }

  /** The lines that are in sight. */
  async text(): Promise<string> {
    const lines = await this.page
      .locator(".editor-instance .view-line")
      .evaluateAll((found) => found.map((line) => ({ top: line.getBoundingClientRect().top, text: line.textContent })));
    return lines
      .sort((one, other) => one.top - other.top)
      .map((line) => line.text.replaceAll("\u00A0", " "))
      .join("\n");
  }

  async hasText(wanted: string): Promise<void> {
    await eventually(async () => {
      const text = await this.text();
      assert.ok(text.includes(wanted), `${wanted}\nis not in\n${text}`);
    });
  }

  /** Waits for a row of the emulated glass. */
  async shows(row: RegExp): Promise<void> {
    await eventually(async () =>
      assert.match((await this.preview.locator("#glass:not(.stale) img").getAttribute("alt")) ?? "", row),
    );
  }

  async command(title: string): Promise<void> {
    await this.page.locator(".statusbar").click({ position: { x: 500, y: 8 } });
    await this.openList("F1");
    await this.choose(title, ">");
  }

  /** Picks from the list that is open. */
  async choose(label: string, prefix = ""): Promise<void> {
    await this.input.fill(prefix + label);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: label }).first().click();
  }

  /** Answers the dialog that is open. */
  async saveAs(name: string): Promise<void> {
    await eventually(async () => assert.match(await this.input.inputValue(), /\.\w+$/));
    await this.input.fill(this.file(name));
    await this.page.locator(".quick-input-action", { hasText: "OK" }).click();
  }

  /** Lines and columns count from 1. */
  async goTo(line: number, column: number): Promise<void> {
    await this.page
      .locator(".tab", { hasText: /^\w+\.lcd/ })
      .last()
      .click();
    await this.openList("Control+G");
    await this.input.fill(`:${line}:${column}`);
    await this.input.press("Enter");
    await this.page.locator(".statusbar-item", { hasText: `Ln ${line},` }).waitFor();
  }

  async notification(words: string): Promise<void> {
    await this.page.locator(".notification-list-item-message", { hasText: words }).first().waitFor();
    await this.command("Notifications: Clear All Notifications");
  }

  /** A key that is pressed while the focus is on its way reaches nothing. */
  private async openList(key: string): Promise<void> {
    await eventually(async () => {
      await this.page.keyboard.press(key);
      await this.input.waitFor({ timeout: KEY_MILLIS });
    });
  }
}

function writeSettings(home: string, scope: "User" | "Machine", settings: object): void {
  fs.mkdirSync(path.join(home, "data", scope), { recursive: true });
  fs.writeFileSync(path.join(home, "data", scope, "settings.json"), JSON.stringify(settings));
}

function stop(server: ChildProcess): void {
  if (server.pid !== undefined && server.exitCode === null && server.signalCode === null) {
    process.kill(-server.pid, "SIGKILL");
  }
}
