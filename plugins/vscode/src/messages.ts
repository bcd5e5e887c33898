// What the extension and its webview say to each other.
import type { Entry, GlyphGesture, Preview, Range, ScreenGesture, View } from "./protocol";

/** Something that changes the text or its selection. Each is answered with `done`. */
export type Gesture =
  | { type: "editGlyph"; gesture: GlyphGesture }
  | { type: "editScreen"; gesture: ScreenGesture }
  | { type: "select"; range: Range }
  | { type: "undo" | "redo" };

export type FromWebview = { type: "ready" } | { type: "view"; view: View } | (Gesture & { version: number });

export type ToWebview =
  | { type: "preview"; uri: string; preview: Preview; values: Record<string, string> }
  | { type: "icons"; icons: Entry[] }
  | { type: "failure"; message: string }
  | { type: "done"; refusal: string };
