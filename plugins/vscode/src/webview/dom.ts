import type { Bounds, Dot } from "../protocol";

/** Strings among the children become text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function button(label: string, title: string, onclick: () => void): HTMLButtonElement {
  return element("button", { title, ariaLabel: title, onclick }, label);
}

export function section(id: string, heading: (Node | string)[], ...content: Node[]): HTMLElement {
  return element("section", { id }, element("h2", {}, ...heading), ...content);
}

/** Rebuilding takes the focus and the pointer away, so it is done only for data that differs from the last. */
export function whenChanged<Data>(rebuild: (data: Data) => void): (data: Data) => void {
  let last: string | undefined;
  return (data) => {
    const now = JSON.stringify(data);
    if (now !== last) {
      last = now;
      rebuild(data);
    }
  };
}

/** A glyph in the panel's colours. */
export function thumbnail(rows: string[]): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  const dots = document.createElementNS(namespace, "path");
  dots.setAttribute(
    "d",
    rows.flatMap((row, y) => Array.from(row, (dot, x) => (dot === "#" ? `M${x} ${y}h1v1h-1z` : ""))).join(""),
  );
  svg.setAttribute("viewBox", `-1 -1 ${(rows[0]?.length ?? 0) + 2} ${rows.length + 2}`);
  svg.classList.add("thumbnail");
  svg.append(dots);
  return svg;
}

export function placeAt(target: HTMLElement, { x, y, width, height }: Bounds, scale: number): void {
  const pixels = (length: number) => `${length * scale}px`;
  Object.assign(target.style, { left: pixels(x), top: pixels(y), width: pixels(width), height: pixels(height) });
}

export const ARROWS: Partial<Record<string, Dot>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function clamp(value: number, count: number): number {
  return Math.max(0, Math.min(count - 1, value));
}
