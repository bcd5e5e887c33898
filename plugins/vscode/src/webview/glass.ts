import type { Gesture } from "../messages";
import type { Bounds, Cell, Screen, ScreenGesture } from "../protocol";
import { boundsOf, itemAt, nearestCell, onGlass } from "./cells";
import { ARROWS, element, placeAt } from "./dom";
import type { Host } from "./host";

interface Drag {
  version: number;
  item: number;
  from: Cell;
  to: Cell;
}

/** The picture of the module, with the selection and the marks over it, and the gestures on it. */
export class Glass {
  private readonly image = element("img", { draggable: false });
  private readonly overlay = element("div");
  readonly root = element(
    "div",
    { id: "glass", tabIndex: 0, role: "application", ariaLabel: "The display" },
    this.image,
    this.overlay,
  );

  private screen: Screen | undefined;

  /** The cell that typing goes to. While there is none, the keys act on the selected item. */
  private cursor: Cell | undefined;
  private drag: Drag | undefined;

  constructor(private readonly host: Host) {
    this.root.onpointerdown = (event) => this.press(event);
    this.root.onpointermove = (event) => this.dragTo(event);
    this.root.onpointerup = (event) => this.release(event);
    this.root.onpointercancel = () => (this.drag = undefined);
    this.root.onkeydown = (event) => this.key(event);
  }

  /** With no screen, the last picture stays, dimmed. */
  update(screen: Screen | undefined): void {
    this.root.classList.toggle("stale", screen === undefined);
    if (screen) {
      this.cursor = screen.name === this.screen?.name ? this.cursor : undefined;
      this.image.src = `data:image/png;base64,${screen.picture.png}`;
      this.image.alt = screen.text.join("\n");
      this.image.style.width = `${screen.picture.width / devicePixelRatio}px`;
      this.screen = screen;
    }
    this.paint();
  }

  clear(): void {
    this.screen = this.cursor = undefined;
    this.image.removeAttribute("src");
    this.image.alt = "";
  }

  /** Puts something into the cell under the pointer, or else the chosen cell. Tells whether there was one. */
  drop(action: "drop" | "dropIcon", text: string, pointer?: PointerEvent): boolean {
    const cell = pointer ? this.cellUnder(pointer) : this.cursor;
    if (cell) {
      this.cursor = undefined;
      this.edit(() => ({ action, text, ...cell }));
      this.root.focus();
    }
    return cell !== undefined;
  }

  private paint(): void {
    const { screen, cursor, drag } = this;
    this.overlay.replaceChildren();
    if (!screen) {
      return;
    }
    const box = (className: string, bounds: Bounds, title = "") =>
      placeAt(this.overlay.appendChild(element("div", { className, title })), bounds, 1 / devicePixelRatio);
    screen.items.forEach((item, index) => {
      const selected = drag ? index === drag.item : index === screen.selected && !cursor;
      box(selected ? "item selected" : "item", boundsOf(screen.picture, item, item.width, item.height));
      if (index === drag?.item) {
        box("ghost", boundsOf(screen.picture, moved(item, drag), item.width, item.height));
      }
    });
    screen.marks.forEach((mark) => box(`mark ${mark.kind}`, boundsOf(screen.picture, mark), mark.message));
    if (cursor) {
      box("cursor", boundsOf(screen.picture, cursor));
    }
  }

  private cellUnder({ clientX, clientY }: PointerEvent): Cell | undefined {
    const { left, top } = this.image.getBoundingClientRect();
    return (
      this.screen &&
      nearestCell(this.screen.picture, (clientX - left) * devicePixelRatio, (clientY - top) * devicePixelRatio)
    );
  }

  private press(event: PointerEvent): void {
    const cell = this.cellUnder(event);
    const { preview } = this.host;
    if (event.button !== 0 || !cell || !preview?.screen) {
      return;
    }
    const item = itemAt(preview.screen.items, cell);
    this.cursor = item < 0 ? cell : undefined;
    if (item >= 0) {
      this.drag = { version: preview.version, item, from: cell, to: cell };
      this.root.setPointerCapture(event.pointerId);
      this.host.perform(({ screen }) => selection(screen, item));
    }
    this.paint();
  }

  private dragTo(event: PointerEvent): void {
    if (this.drag) {
      this.drag.to = this.cellUnder(event) ?? this.drag.to;
      this.paint();
    }
  }

  private release({ shiftKey }: PointerEvent): void {
    const { drag } = this;
    this.drag = undefined;
    if (drag && (drag.to.row !== drag.from.row || drag.to.column !== drag.from.column)) {
      this.edit((screen) => {
        const item = screen.items[drag.item];
        return item && this.host.preview?.version === drag.version
          ? { action: shiftKey ? "moveLine" : "move", item: drag.item, ...moved(item, drag) }
          : undefined;
      });
    }
    this.paint();
  }

  private key(event: KeyboardEvent): void {
    const { key, shiftKey } = event;
    const isCharacter = /^.$/u.test(key);
    const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
    if (isShortcut || !(isCharacter || key in ARROWS || ["Enter", "Escape", "Delete", "Backspace"].includes(key))) {
      return;
    }
    event.preventDefault();
    this.host.perform(({ screen }) => {
      const item = this.cursor ? undefined : screen?.items[screen.selected];
      const gesture = screen && (item ? this.keyOnItem(screen, item, key, shiftKey) : this.keyOnCell(screen, key));
      this.paint();
      return gesture;
    });
  }

  private keyOnItem(screen: Screen, { row, column }: Cell, key: string, wholeLine: boolean): Gesture | undefined {
    const step = ARROWS[key];
    if (step) {
      return onScreen(screen, {
        action: wholeLine ? "moveLine" : "move",
        item: screen.selected,
        row: row + step.y,
        column: column + step.x,
      });
    }
    if (key === "Escape") {
      this.cursor = onGlass(screen.picture, { row, column });
    }
    return key === "Delete" || key === "Backspace"
      ? onScreen(screen, { action: "remove", item: screen.selected })
      : undefined;
  }

  private keyOnCell(screen: Screen, key: string): Gesture | undefined {
    const cell = this.cursor ?? { row: 0, column: 0 };
    if (key === "Backspace") {
      // In the last column the cursor cannot move past what was typed.
      const isTyped = cell.column === screen.picture.columns - 1 && itemAt(screen.items, cell) >= 0;
      this.cursor = onGlass(screen.picture, { row: cell.row, column: cell.column - (isTyped ? 0 : 1) });
      return onScreen(screen, { action: "backspace", ...this.cursor });
    }
    const isCharacter = /^.$/u.test(key);
    const step = ARROWS[key] ?? { x: isCharacter ? 1 : 0, y: 0 };
    this.cursor = onGlass(screen.picture, { row: cell.row + step.y, column: cell.column + step.x });
    if (key === "Enter" && itemAt(screen.items, cell) >= 0) {
      this.cursor = undefined;
      return selection(screen, itemAt(screen.items, cell));
    }
    return isCharacter ? onScreen(screen, { action: "type", text: key, ...cell }) : undefined;
  }

  private edit(plan: (screen: Screen) => Omit<ScreenGesture, "screen"> | undefined): void {
    this.host.perform(({ screen }) => {
      const gesture = screen && plan(screen);
      return screen && gesture && onScreen(screen, gesture);
    });
  }
}

function onScreen(screen: Screen, gesture: Omit<ScreenGesture, "screen">): Gesture {
  return { type: "editScreen", gesture: { screen: screen.name, ...gesture } };
}

function selection(screen: Screen | undefined, index: number): Gesture | undefined {
  const item = screen?.items[index];
  return item && { type: "select", range: item.range };
}

function moved(item: Cell, { from, to }: Drag): Cell {
  return { row: item.row + to.row - from.row, column: item.column + to.column - from.column };
}
