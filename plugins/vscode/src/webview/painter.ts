import type { Dot, Entry, Glyph, GlyphGesture, Stroke } from "../protocol";
import { ARROWS, button, clamp, element, section, whenChanged } from "./dom";
import type { Host } from "./host";

const CELL_WIDTH = 5;

/** The glyph editor. A stroke shows on the glass as it is drawn, and becomes one edit when the button is let go. */
export class Painter {
  private readonly chooser = element("select", { ariaLabel: "The glyph to paint" });
  private readonly grid = element("div", {
    id: "dots",
    tabIndex: 0,
    role: "application",
    ariaLabel: "Dots: arrows move, Space paints, Shift and arrows shift",
  });
  private readonly columns = element("input", { type: "number", min: "1", ariaLabel: "Width in cells" });
  private readonly rows = element("input", { type: "number", min: "1", ariaLabel: "Height in cells" });
  private readonly character = element("input", {
    placeholder: "A, 0xDF, arrow",
    ariaLabel: "Start from a ROM character",
  });
  private readonly body = element(
    "div",
    { className: "body" },
    element("div", { className: "scroller" }, this.grid),
    this.tools(),
  );
  readonly root = section(
    "painter",
    [
      "Glyph",
      this.chooser,
      button("New", "Add a glyph", () => this.host.perform(() => ({ type: "editGlyph", gesture: { action: "add" } }))),
    ],
    this.body,
  );

  private glyph: Glyph | undefined;
  private cursor: Dot = { x: 0, y: 0 };

  /** Under the hand. */
  private stroke: Stroke | undefined;

  constructor(private readonly host: Host) {
    this.chooser.onchange = () => host.show({ glyph: this.chooser.value });
    this.columns.onchange = this.rows.onchange = () =>
      this.edit({
        action: "resize",
        x: Math.trunc(Number(this.columns.value)),
        y: Math.trunc(Number(this.rows.value)),
      });
    this.character.onchange = () => {
      if (this.character.value) {
        this.edit({ action: "character", text: this.character.value });
      }
      this.character.value = "";
    };
    this.grid.onpointerdown = (event) => this.press(event);
    this.grid.onpointermove = (event) => this.extend(event);
    this.grid.onlostpointercapture = () => this.release();
    this.grid.onkeydown = (event) => this.key(event);
  }

  update(glyph: Glyph | undefined, placeables: Entry[]): void {
    this.glyph = glyph;
    this.body.hidden = this.chooser.hidden = glyph === undefined;
    this.listGlyphs(placeables.filter((entry) => entry.rows.length > 0).map((entry) => entry.name));
    if (glyph) {
      this.chooser.value = glyph.name;
      this.layOut({ width: widthOf(glyph), height: glyph.rows.length, cellHeight: glyph.cellHeight });
      this.paint();
    }
  }

  private tools(): HTMLElement {
    const tool = (label: string, title: string, gesture: GlyphGesture) =>
      button(label, title, () => this.edit(gesture));
    return element(
      "div",
      { className: "tools" },
      element("div", {}, tool("Invert", "Invert", { action: "invert" }), tool("Clear", "Clear", { action: "clear" })),
      element(
        "div",
        {},
        element("span", {}, "Flip"),
        tool("↔", "Flip left and right", { action: "flipHorizontally" }),
        tool("↕", "Flip top and bottom", { action: "flipVertically" }),
      ),
      element(
        "div",
        {},
        element("span", {}, "Shift"),
        tool("←", "Shift left", { action: "shift", x: -1 }),
        tool("→", "Shift right", { action: "shift", x: 1 }),
        tool("↑", "Shift up", { action: "shift", y: -1 }),
        tool("↓", "Shift down", { action: "shift", y: 1 }),
      ),
      element("div", {}, element("span", {}, "Cells"), this.columns, "×", this.rows),
      element("div", {}, element("span", {}, "ROM"), this.character),
    );
  }

  private readonly listGlyphs = whenChanged((names: string[]) =>
    this.chooser.replaceChildren(...names.map((name) => new Option(name, name))),
  );

  private readonly layOut = whenChanged(
    ({ width, height, cellHeight }: { width: number; height: number; cellHeight: number }) => {
      this.columns.value = String(Math.ceil(width / CELL_WIDTH));
      this.rows.value = String(Math.ceil(height / cellHeight));
      this.cursor = { x: clamp(this.cursor.x, width), y: clamp(this.cursor.y, height) };
      this.grid.classList.toggle("large", width > 2 * CELL_WIDTH || height > cellHeight);
      this.grid.style.setProperty("--width", String(width));
      this.grid.replaceChildren(
        ...Array.from({ length: width * height }, (_, index) => {
          const dot = element("div");
          dot.classList.toggle("cell-left", index % width > 0 && (index % width) % CELL_WIDTH === 0);
          dot.classList.toggle("cell-top", index >= width && Math.floor(index / width) % cellHeight === 0);
          return dot;
        }),
      );
    },
  );

  private paint(): void {
    const { glyph, stroke, cursor } = this;
    const width = glyph ? widthOf(glyph) : 1;
    [...this.grid.children].forEach((dot, index) => {
      const x = index % width;
      const y = Math.floor(index / width);
      dot.classList.toggle(
        "lit",
        stroke?.dots.some((other) => other.x === x && other.y === y) ? stroke.lit : isLit(glyph, { x, y }),
      );
      dot.classList.toggle("current", x === cursor.x && y === cursor.y);
    });
  }

  private dotUnder({ clientX, clientY }: PointerEvent): Dot | undefined {
    const under = document.elementFromPoint(clientX, clientY);
    const index = under ? [...this.grid.children].indexOf(under) : -1;
    return this.glyph && index >= 0
      ? { x: index % widthOf(this.glyph), y: Math.floor(index / widthOf(this.glyph)) }
      : undefined;
  }

  private press(event: PointerEvent): void {
    const dot = this.dotUnder(event);
    if (dot && event.button === 0) {
      this.grid.setPointerCapture(event.pointerId);
      this.cursor = dot;
      this.stroke = { dots: [dot], lit: !isLit(this.glyph, dot) };
      this.showStroke(this.stroke);
    }
  }

  private extend(event: PointerEvent): void {
    const { stroke, cursor } = this;
    const dot = stroke && this.dotUnder(event);
    // A quick hand skips dots, so those on the way are filled in.
    const steps = dot ? Math.max(Math.abs(dot.x - cursor.x), Math.abs(dot.y - cursor.y)) : 0;
    if (stroke && dot && steps > 0) {
      for (let step = 1; step <= steps; step++) {
        stroke.dots.push({
          x: cursor.x + Math.round(((dot.x - cursor.x) * step) / steps),
          y: cursor.y + Math.round(((dot.y - cursor.y) * step) / steps),
        });
      }
      this.cursor = dot;
      this.showStroke(stroke);
    }
  }

  private showStroke(stroke: Stroke): void {
    this.paint();
    this.host.show({ stroke });
  }

  private release(): void {
    const { stroke } = this;
    this.stroke = undefined;
    if (stroke) {
      this.edit({ action: "paint", stroke });
    }
  }

  private key(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    const { glyph, cursor } = this;
    if (step && event.shiftKey) {
      this.edit({ action: "shift", ...step });
    } else if (step && glyph) {
      this.cursor = { x: clamp(cursor.x + step.x, widthOf(glyph)), y: clamp(cursor.y + step.y, glyph.rows.length) };
      this.paint();
    } else if (event.key === " " || event.key === "Enter") {
      this.host.perform((preview) => ({
        type: "editGlyph",
        gesture: {
          action: "paint",
          glyph: glyph?.name,
          stroke: { dots: [cursor], lit: !isLit(preview.glyph, cursor) },
        },
      }));
    } else {
      return;
    }
    event.preventDefault();
  }

  private edit(gesture: GlyphGesture): void {
    const glyph = this.glyph?.name;
    this.host.perform(() => ({ type: "editGlyph", gesture: { glyph, ...gesture } }));
  }
}

function widthOf(glyph: Glyph): number {
  return glyph.rows[0]?.length ?? 0;
}

function isLit(glyph: Glyph | undefined, { x, y }: Dot): boolean {
  return glyph?.rows[y]?.[x] === "#";
}
