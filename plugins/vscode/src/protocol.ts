// The server's custom requests, as docs/language-server.md describes them.

export interface Position {
  line: number;
  character: number;
}
export interface Range {
  start: Position;
  end: Position;
}
export interface Cell {
  row: number;
  column: number;
}
export interface Dot {
  x: number;
  y: number;
}
export interface Bounds extends Dot {
  width: number;
  height: number;
}
export interface Stroke {
  dots: Dot[];
  lit: boolean;
}
export interface Colours {
  background: number;
  lit: number;
  unlit: number;
}
export interface Picture {
  png: string;
  width: number;
  height: number;
  columns: number;
  cells: Bounds[];
  colours: Colours;
}
export interface Item extends Cell {
  width: number;
  height: number;
  range: Range;
}
export interface Mark extends Cell {
  kind: "overflow" | "overlap";
  message: string;
}
export interface Slots {
  summary: string;
  capacity: number;
  taken: { number: number; takenBy: string; shapes: string[][] }[];
}
export interface Control {
  name: string;
  kind: "slider" | "text" | "list";
  sample: string;
  low: string;
  high: string;
  decimals: number;
  options: string[];
}
export interface Screen {
  name: string;
  text: string[];
  picture: Picture;
  items: Item[];
  selected: number;
  marks: Mark[];
  slots: Slots;
  controls: Control[];
  nextMillis: number;
}
export interface Glyph {
  name: string;
  rows: string[];
  cellHeight: number;
}
export interface Entry {
  name: string;
  detail: string;
  rows: string[];
}
export interface Preview {
  version: number;
  screens: string[];
  screen?: Screen;
  glyph?: Glyph;
  placeables: Entry[];
  error?: string;
}

/** What the preview is asked to show. */
export interface View {
  screen?: string;
  glyph?: string;
  values?: Record<string, string>;
  stroke?: Stroke | null;
  width?: number;
  height?: number;
}

export interface GlyphGesture extends Partial<Dot> {
  action:
    "add" | "paint" | "invert" | "flipHorizontally" | "flipVertically" | "shift" | "clear" | "resize" | "character";
  glyph?: string;
  stroke?: Stroke;
  text?: string;
}
export interface ScreenGesture extends Partial<Cell> {
  action: "move" | "moveLine" | "remove" | "type" | "backspace" | "drop" | "dropIcon";
  screen: string;
  item?: number;
  text?: string;
}
export interface Change {
  version: number;
  edits: { range: Range; newText: string }[];
  selection?: Range;
  skipped: string[];
}
export interface Catalogue {
  modules: Entry[];
  buses: Entry[];
  targets: Entry[];
  icons: Entry[];
}

type ViewParams = View & { uri: string; caret?: Position; follow?: boolean };
interface Versioned {
  uri: string;
  version: number;
}

/** The parameters and the result of each request, by its name after `lcdsmith/`. */
export interface Requests {
  preview: [ViewParams & { advanceMillis: number }, Preview];
  export: [ViewParams, { png: string; svg: string }];
  glyphBytes: [ViewParams, string];
  editGlyph: [Versioned & GlyphGesture, Change];
  editScreen: [Versioned & ScreenGesture, Change];
  importGlyphs: [{ uri: string; text?: string; file?: string }, Change];
  generate: [{ uri: string }, string[]];
  catalogue: [undefined, Catalogue];
  newDesign: [{ fileName: string; module: string; bus: string; target: string }, string];
}
