import type { Entry } from "../protocol";
import { element, section, thumbnail, whenChanged } from "./dom";
import type { Glass } from "./glass";

/** What can be put on the glass: dragged there, or clicked once an empty cell is chosen. */
export class Palette {
  private readonly own = element("div", { className: "wrap" });
  private readonly icons = element("div", { className: "wrap" });
  readonly root = section(
    "palette",
    ["Place"],
    this.own,
    element("details", {}, element("summary", {}, "Starter icons"), this.icons),
  );

  constructor(
    private readonly glass: Glass,
    private readonly tell: (message: string) => void,
  ) {}

  readonly update = whenChanged((entries: Entry[]) =>
    this.own.replaceChildren(...entries.map((entry) => this.chip(entry, "drop"))),
  );

  showIcons(icons: Entry[]): void {
    this.icons.replaceChildren(...icons.map((icon) => this.chip(icon, "dropIcon")));
  }

  private chip({ name, detail, rows }: Entry, action: "drop" | "dropIcon"): HTMLElement {
    const chip = element(
      "button",
      { className: "chip", title: `${name}: ${detail}`, ariaLabel: name },
      ...(rows.length > 0 ? [thumbnail(rows)] : []),
      action === "drop" ? name : "",
    );
    chip.onpointerdown = () => {
      document.body.classList.add("carrying");
      addEventListener(
        "pointerup",
        (event) => {
          document.body.classList.remove("carrying");
          if (event.target instanceof Node && this.glass.root.contains(event.target)) {
            this.glass.drop(action, name, event);
          }
        },
        { once: true },
      );
    };
    chip.onclick = () => {
      if (!this.glass.drop(action, name)) {
        this.tell("Drag it to the display, or choose an empty cell first.");
      }
    };
    return chip;
  }
}
