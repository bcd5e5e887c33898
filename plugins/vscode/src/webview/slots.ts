import type { Slots } from "../protocol";
import { element, section, thumbnail, whenChanged } from "./dom";

/** What the screen keeps in the controller's glyph slots. */
export class SlotList {
  private readonly summary = element("span", { className: "quiet" });
  private readonly list = element("div", { className: "wrap" });
  readonly root = section("slots", ["Slots", this.summary], this.list);

  readonly update = whenChanged((slots: Slots | undefined) => {
    this.root.hidden = slots === undefined;
    this.summary.textContent = slots?.summary ?? "";
    const taken = slots?.taken ?? [];
    this.list.replaceChildren(
      ...taken.map(({ number, takenBy, shapes }) =>
        element(
          "figure",
          { title: `Slot ${number}: ${takenBy}` },
          element("div", {}, ...shapes.map(thumbnail)),
          element("figcaption", {}, takenBy),
        ),
      ),
      ...Array.from({ length: (slots?.capacity ?? 0) - taken.length }, () =>
        element("div", { className: "free", title: "Free" }),
      ),
    );
  });
}
