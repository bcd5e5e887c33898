import type * as vscode from "vscode";
import { caretIn, messageOf } from "./designs";
import type { ToWebview } from "./messages";
import type { View } from "./protocol";
import type { Server } from "./server";

/** Keeps a preview of one design up to date. One request is under way at a time, and a stale answer is dropped. */
export class Feed {
  view: View = {};

  private follow = true;
  private advanceMillis = 0;
  private wanted = 0;
  private running: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  /** @param listener is absent while nobody looks, and then nothing is asked or animated */
  constructor(
    readonly document: vscode.TextDocument,
    private readonly server: Server,
    private readonly listener: () => ((message: ToWebview) => void) | undefined,
  ) {}

  show(changes: View): Promise<void> {
    this.view = { ...this.view, ...changes };
    return this.refresh();
  }

  followCaret(): Promise<void> {
    this.follow = true;
    return this.refresh();
  }

  /** Settles once the listener has the newest state. */
  refresh(): Promise<void> {
    this.wanted++;
    this.running ??= this.catchUp().finally(() => (this.running = undefined));
    return this.running;
  }

  private async catchUp(): Promise<void> {
    for (let served = -1; served !== this.wanted && this.listener();) {
      served = this.wanted;
      await this.ask().catch((error: unknown) => this.listener()?.({ type: "failure", message: messageOf(error) }));
    }
  }

  private async ask(): Promise<void> {
    const { view, follow, advanceMillis } = this;
    const uri = this.document.uri.toString();
    this.follow = false;
    this.advanceMillis = 0;
    const preview = await this.server.request("preview", {
      ...view,
      uri,
      caret: caretIn(this.document),
      follow,
      advanceMillis,
    });
    if (preview.version !== this.document.version) {
      // The newer text is on its way to the server, and will ask again.
      this.follow ||= follow;
      return;
    }
    // What the user has chosen meanwhile goes before what the server chose.
    if (this.view.screen === view.screen && this.view.glyph === view.glyph) {
      this.view = {
        ...this.view,
        screen: preview.screen?.name ?? view.screen,
        glyph: preview.glyph?.name ?? view.glyph,
      };
    }
    this.listener()?.({ type: "preview", uri, preview, values: this.view.values ?? {} });
    this.animate(preview.screen?.nextMillis ?? 0);
  }

  private animate(millis: number): void {
    if (millis > 0) {
      this.timer ??= setTimeout(() => {
        this.timer = undefined;
        this.advanceMillis = millis;
        void this.refresh();
      }, millis);
    }
  }
}
