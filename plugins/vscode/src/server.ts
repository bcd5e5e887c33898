import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  RevealOutputChannelOn,
  ShowMessageNotification,
  State,
} from "vscode-languageclient/node";
import { LANGUAGE, messageOf } from "./designs";
import { findJava, SERVER_ARGUMENTS, serverEnvironment } from "./java";
import { warn } from "./notices";
import type { Requests } from "./protocol";

/** The language server. Its client starts it again after a crash, up to four times in three minutes. */
export class Server {
  private readonly output = vscode.window.createOutputChannel("LCDsmith");
  private readonly synced = new vscode.EventEmitter<vscode.TextDocument>();
  private client: Promise<LanguageClient>;

  /** Fires once the server has been sent a document's newest text. */
  readonly onDidSync = this.synced.event;

  constructor(private readonly context: vscode.ExtensionContext) {
    this.client = this.start();
    context.subscriptions.push(
      this.output,
      this.synced,
      vscode.workspace.onDidGrantWorkspaceTrust(() => this.sendSettings()),
      vscode.workspace.onDidChangeConfiguration((change) =>
        change.affectsConfiguration("lcdsmith.java") ? this.restart() : this.sendSettings(),
      ),
    );
  }

  async request<Name extends keyof Requests>(name: Name, params: Requests[Name][0]): Promise<Requests[Name][1]> {
    const client = await this.client;
    return params === undefined
      ? client.sendRequest(`lcdsmith/${name}`)
      : client.sendRequest(`lcdsmith/${name}`, params);
  }

  restart(): void {
    this.client = this.stop().then(() => this.start());
    this.client.catch(() => undefined);
  }

  /** A server that never started needs no stopping. */
  async stop(): Promise<void> {
    await this.client.then((client) => client.dispose()).catch(() => undefined);
  }

  private start(): Promise<LanguageClient> {
    const starting = this.connect();
    starting.catch(async (error: unknown) => {
      if (await vscode.window.showErrorMessage(messageOf(error), "Open Settings")) {
        await vscode.commands.executeCommand("workbench.action.openSettings", "lcdsmith.java.home");
      }
    });
    return starting;
  }

  private async connect(): Promise<LanguageClient> {
    const java = await findJava(vscode.workspace.getConfiguration("lcdsmith").get("java.home", "").trim(), process.env);
    const client = new LanguageClient(
      "lcdsmith",
      "LCDsmith",
      {
        command: java,
        args: SERVER_ARGUMENTS,
        options: { cwd: this.context.extensionPath, env: serverEnvironment(process.env) },
      },
      {
        documentSelector: [{ language: LANGUAGE }],
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: () => ({ images: true, ...settings() }),
        middleware: {
          didOpen: (document, next) => next(document).then(() => this.synced.fire(document)),
          didChange: (change, next) => next(change).then(() => this.synced.fire(change.document)),
        },
      },
    );
    client.onNotification(ShowMessageNotification.type, ({ message }) => warn(message));
    await client.start();
    return client;
  }

  private async sendSettings(): Promise<void> {
    const client = await this.client.catch(() => undefined);
    if (client?.state === State.Running) {
      await client.sendNotification(DidChangeConfigurationNotification.type, { settings: { lcdsmith: settings() } });
    }
  }
}

function settings(): { generateOnSave: boolean } {
  return {
    generateOnSave:
      vscode.workspace.isTrusted && vscode.workspace.getConfiguration("lcdsmith").get("generateOnSave", true),
  };
}
