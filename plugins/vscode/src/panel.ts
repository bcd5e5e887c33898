import * as path from "node:path";
import * as vscode from "vscode";
import { apply, editorOf, messageOf, select } from "./designs";
import { Feed } from "./feed";
import type { FromWebview, Gesture, ToWebview } from "./messages";
import { page } from "./page";
import type { Server } from "./server";

/** The preview beside the text. It shows the design that was last active. */
export class Panel {
  private readonly panel: vscode.WebviewPanel;
  private closed = false;
  private hasIcons = false;

  /** VS Code learns only a moment after the first click that the preview has the focus. */
  private inGesture = false;
  feed: Feed;

  constructor(
    document: vscode.TextDocument,
    private readonly server: Server,
    extension: vscode.Uri,
    onClose: () => void,
  ) {
    this.panel = vscode.window.createWebviewPanel(
      "lcdsmith.preview",
      "Preview",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      {
        enableScripts: true,
        localResourceRoots: ["media", "out"].map((folder) => vscode.Uri.joinPath(extension, folder)),
      },
    );
    this.feed = this.feedFor(document);
    const subscriptions = vscode.Disposable.from(
      this.panel.webview.onDidReceiveMessage((message: FromWebview) => this.receive(message)),
      server.onDidSync((synced) => this.changed(synced)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.changed(textEditor.document)),
      vscode.workspace.onDidCloseTextDocument(
        (closed) =>
          closed === this.feed.document &&
          this.post({ type: "failure", message: "The design is closed. Open one to see it here." }),
      ),
    );
    this.panel.onDidDispose(() => {
      this.closed = true;
      subscriptions.dispose();
      onClose();
    });
    this.panel.webview.html = page(this.panel.webview, extension);
  }

  get active(): boolean {
    return this.panel.active;
  }

  reveal(): void {
    this.panel.reveal(undefined, true);
  }

  showDesign(document: vscode.TextDocument): void {
    if (document !== this.feed.document) {
      const { width, height } = this.feed.view;
      this.feed = this.feedFor(document);
      void this.feed.show({ width, height });
    }
  }

  private feedFor(document: vscode.TextDocument): Feed {
    this.panel.title = `Preview ${path.basename(document.fileName)}`;
    const feed: Feed = new Feed(document, this.server, () =>
      !this.closed && this.panel.visible && this.feed === feed && !document.isClosed
        ? (message) => this.post(message)
        : undefined,
    );
    return feed;
  }

  /** While the user works in the preview, it stays with the screen and the glyph that were chosen there. */
  private changed(document: vscode.TextDocument): void {
    if (document === this.feed.document) {
      void (this.panel.active || this.inGesture ? this.feed.refresh() : this.feed.followCaret());
    }
  }

  private async receive(message: FromWebview): Promise<void> {
    if (message.type === "ready") {
      this.hasIcons = false;
      await this.feed.show({ stroke: null });
    } else if (message.type === "view") {
      await this.feed.show(message.view);
    } else {
      this.inGesture = true;
      const refusal = await this.perform(message).then(() => "", messageOf);
      await this.feed.show({ stroke: null });
      this.inGesture = false;
      this.post({ type: "done", refusal });
    }
  }

  private async perform(message: Gesture & { version: number }): Promise<void> {
    const { document } = this.feed;
    const target = { uri: document.uri.toString(), version: message.version };
    // Selection and undo belong to a text editor.
    const { viewColumn } =
      editorOf(document) ?? (await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside, true));
    if (message.type === "select") {
      select(document, message.range);
      await this.feed.followCaret();
    } else if (message.type === "editGlyph" || message.type === "editScreen") {
      const change = await this.server.request(message.type, { ...target, ...message.gesture });
      await apply(document, change);
      if (change.selection) {
        void this.feed.followCaret();
      }
    } else {
      await vscode.window.showTextDocument(document, viewColumn);
      await vscode.commands.executeCommand(message.type);
      this.panel.reveal();
    }
  }

  private post(message: ToWebview): void {
    if (this.closed) {
      return;
    }
    void this.panel.webview.postMessage(message);
    if (message.type === "preview" && !this.hasIcons) {
      this.hasIcons = true;
      this.server.request("catalogue", undefined).then(
        ({ icons }) => this.post({ type: "icons", icons }),
        () => (this.hasIcons = false),
      );
    }
  }
}
