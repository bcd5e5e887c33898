import * as vscode from "vscode";
import * as commands from "./commands";
import { LANGUAGE, messageOf } from "./designs";
import { complain } from "./notices";
import { Panel } from "./panel";
import { Server } from "./server";

let running: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context);
  running = server;
  let panel: Panel | undefined;
  let hasOpened = false;

  function subject(): commands.Subject {
    const document = panel?.active ? panel.feed.document : vscode.window.activeTextEditor?.document;
    if (document?.languageId !== LANGUAGE) {
      throw new Error("Open a design first: a file that ends in .lcd.");
    }
    return { document, view: panel?.feed.document === document ? panel.feed.view : undefined };
  }

  function showPreview(document: vscode.TextDocument): void {
    hasOpened = true;
    panel?.reveal();
    panel ??= new Panel(document, server, context.extensionUri, () => (panel = undefined));
    panel.showDesign(document);
  }

  function follow(editor: vscode.TextEditor | undefined): void {
    if (editor?.document.languageId !== LANGUAGE) {
      return;
    }
    // An editor with no column is one side of a comparison.
    if (
      !hasOpened &&
      editor.viewColumn &&
      vscode.workspace.getConfiguration("lcdsmith").get("preview.openAutomatically")
    ) {
      showPreview(editor.document);
    }
    panel?.showDesign(editor.document);
  }

  const handlers: Record<string, () => unknown> = {
    showPreview: () => showPreview(subject().document),
    newDesign: () => commands.newDesign(server),
    generate: () => commands.generate(server, subject()),
    export: () => commands.exportScreen(server, subject()),
    importClipboard: () => commands.importClipboard(server, subject()),
    importFile: () => commands.importFile(server, subject()),
    copyBytes: () => commands.copyBytes(server, subject()),
    restart: () => server.restart(),
  };
  for (const [name, handler] of Object.entries(handlers)) {
    context.subscriptions.push(vscode.commands.registerCommand(`lcdsmith.${name}`, () => reporting(handler)));
  }
  context.subscriptions.push(vscode.window.onDidChangeActiveTextEditor(follow));
  follow(vscode.window.activeTextEditor);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}

async function reporting(handler: () => unknown): Promise<void> {
  try {
    await handler();
  } catch (error) {
    complain(messageOf(error));
  }
}
