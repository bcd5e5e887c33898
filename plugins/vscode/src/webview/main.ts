// The page of the preview. It paints what the server sends and reports gestures; it knows no rule of the language.
import type { ToWebview } from "../messages";
import type { Preview } from "../protocol";
import { element, whenChanged } from "./dom";
import { Glass } from "./glass";
import { Host } from "./host";
import { Painter } from "./painter";
import { Palette } from "./palette";
import { SlotList } from "./slots";
import { Values } from "./values";

const HINT = "Drag an item, or with Shift its line. Click an empty cell to type.";

/** The share of the window's height that the display may take. */
const DISPLAY_SHARE = 0.4;

const host = new Host();
const screens = element("nav", { ariaLabel: "Screens" });
const status = element("p", { id: "status", role: "status" }, "Starting…");
const glass = new Glass(host);
const painter = new Painter(host);
const values = new Values(host);
const slots = new SlotList();
const palette = new Palette(glass, (message) => tell(message, false));
const stage = element("div", { id: "stage" }, glass.root);
const sections = element("main", { hidden: true }, painter.root, values.root, slots.root, palette.root);
let design = "";
let shownVersion = -1;

function tell(message: string, isProblem: boolean): void {
  status.textContent = message;
  status.classList.toggle("problem", isProblem);
}

function tellState({ error, screen }: Preview): void {
  tell(error ?? (screen ? HINT : "The design has no screen yet."), error !== undefined);
}

const listScreens = whenChanged((names: string[]) =>
  screens.replaceChildren(
    ...names.map((name) => element("button", { onclick: () => host.show({ screen: name }) }, name)),
  ),
);

const markScreen = whenChanged(({ shown }: { shown: string; among: string[] }) => {
  for (const tab of screens.children) {
    tab.ariaPressed = String(tab.textContent === shown);
  }
  screens.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
});

function show(preview: Preview): void {
  const { screen, error } = preview;
  host.preview = preview;
  sections.hidden = false;
  // While the text is broken, what was shown last stays.
  if (screen || error === undefined) {
    listScreens(preview.screens);
    markScreen({ shown: screen?.name ?? "", among: preview.screens });
    values.update(screen?.controls ?? []);
    slots.update(screen?.slots);
  }
  for (const [name, colour] of Object.entries<number>({ ...screen?.picture.colours })) {
    document.body.style.setProperty(`--panel-${name}`, `#${colour.toString(16).padStart(6, "0")}`);
  }
  glass.update(screen);
  painter.update(preview.glyph, preview.placeables);
  palette.update(preview.placeables);
  // A blink must not wipe a refusal away.
  if (preview.version !== shownVersion) {
    shownVersion = preview.version;
    tellState(preview);
  }
}

function receive(message: ToWebview): void {
  if (message.type === "preview") {
    if (message.uri !== design) {
      design = message.uri;
      shownVersion = -1;
      glass.clear();
      listScreens([]);
      values.update([]);
      slots.update(undefined);
      values.restore(message.values);
    }
    show(message.preview);
  } else if (message.type === "icons") {
    palette.showIcons(message.icons);
  } else if (message.type === "failure") {
    host.preview = undefined;
    shownVersion = -1;
    sections.hidden = true;
    glass.update(undefined);
    tell(message.message, true);
  } else {
    if (message.refusal) {
      tell(message.refusal, true);
    } else if (host.preview) {
      tellState(host.preview);
    }
    host.done(message.refusal !== "");
  }
}

/** Undo and redo act on the text. A box that is being typed in keeps its own. */
function undoKeys(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if ((event.ctrlKey || event.metaKey) && (key === "z" || key === "y") && !(event.target instanceof HTMLInputElement)) {
    event.preventDefault();
    event.stopPropagation();
    host.perform(() => ({ type: key === "y" || event.shiftKey ? "redo" : "undo" }));
  }
}

function sendSize(): void {
  host.show({
    width: Math.floor(stage.clientWidth * devicePixelRatio),
    height: Math.floor(innerHeight * DISPLAY_SHARE * devicePixelRatio),
  });
}

document.body.append(element("header", {}, screens, stage, status), sections);
document.documentElement.addEventListener("keydown", undoKeys);
addEventListener("message", (event: MessageEvent<ToWebview>) => receive(event.data));
addEventListener("resize", sendSize);
sendSize();
host.ready();
