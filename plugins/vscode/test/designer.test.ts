// One session of a user in a real VS Code. Each test leaves the design as it found it.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { after, afterEach, before, test } from "node:test";
import { Editor, eventually } from "./editor";

const DESIGN = `design demo
module 16x2
generate c to "src"

glyph box {
  #####
  #...#
  #...#
  #...#
  #...#
  #...#
  #####
  .....
}

field level: number 0 to 99, sample 42

screen home {
  row 0: box // the icon
  row 1 right: level
}

screen other {
  row 0: "<img src=x>"
}
`;

let editor: Editor;

before(async () => {
  editor = await Editor.start("demo.lcd", DESIGN);
});

afterEach(async ({ name }) => {
  await editor.page.screenshot({ path: `target/screenshots/${name.replace(/\W+/g, "-")}.png` });
});

after(() => editor.close());

/** The middle of a cell in the window, measured from the two items of the home screen, which are in opposite corners. */
async function cellFinder(): Promise<(row: number, column: number) => [number, number]> {
  // The items are made anew with each picture, so a measurement can miss them.
  const { first, last } = await eventually(async () => {
    const top = await editor.preview.locator(".item").first().boundingBox();
    const bottom = await editor.preview.locator(".item").last().boundingBox();
    assert.ok(top && bottom);
    return { first: top, last: bottom };
  });
  const pitch = (last.x - first.x) / 14;
  return (row, column) => [
    first.x + first.width / 2 + column * pitch,
    first.y + first.height / 2 + row * (last.y - first.y),
  ];
}

/** The dots of the first cell, read from the pixels of the picture. */
function firstCell(): Promise<string[]> {
  return editor.preview.locator("#glass").evaluate(async (glass) => {
    const image = glass.querySelector("img");
    const cell = glass.querySelector<HTMLElement>(".item");
    if (!image || !cell) {
      return [];
    }
    await image.decode();
    const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
    context?.drawImage(image, 0, 0);
    const isDark = (x: number, y: number) =>
      (context?.getImageData(
        cell.offsetLeft + ((x + 0.4) * cell.offsetWidth) / 5,
        cell.offsetTop + ((y + 0.4) * cell.offsetHeight) / 8,
        1,
        1,
      ).data[1] ?? 255) < 100;
    return Array.from({ length: 8 }, (_, y) =>
      Array.from({ length: 5 }, (__, x) => (isDark(x, y) ? "#" : ".")).join(""),
    );
  });
}

async function revert(): Promise<void> {
  await editor.goTo(19, 1);
  await editor.command("File: Revert File");
  await editor.hasText(DESIGN.trimEnd());
  await editor.goTo(19, 1);
  await editor.shows(/\n {14}42$/);
}

test("a design opens with its dots beside it", async () => {
  await editor.shows(/\n {14}42$/);
  await eventually(async () =>
    assert.deepEqual(await firstCell(), ["#####", ...Array<string>(5).fill("#...#"), "#####", "....."]),
  );
  assert.match(await editor.preview.locator("#slots h2").innerText(), /1 of 8/);
});

test("a stroke shows under the hand and is one step of undo", async () => {
  const dots = editor.preview.locator("#dots div");
  await dots.nth(6).hover();
  await editor.page.mouse.down();
  await dots.nth(18).hover();
  await eventually(async () => assert.deepEqual((await firstCell()).slice(1, 4), ["##..#", "#.#.#", "#..##"]));
  await editor.hasText(DESIGN.trimEnd());
  await editor.page.mouse.up();
  await editor.hasText("  #####\n  ##..#\n  #.#.#\n  #..##\n");
  await editor.page.keyboard.press("Control+Z");
  await editor.hasText(DESIGN.trimEnd());
  await eventually(async () => assert.equal((await firstCell())[1], "#...#"));
});

test("the painter works by keyboard and by its tools", async () => {
  await editor.preview.locator("#dots div").first().click();
  await editor.page.keyboard.press("ArrowRight");
  await editor.page.keyboard.press("Space");
  await editor.hasText("glyph box {\n  ..###\n");
  await editor.preview.getByLabel("Flip left and right").click();
  await editor.hasText("glyph box {\n  ###..\n");
  await editor.preview.getByLabel("Start from a ROM character").fill("T");
  await editor.page.keyboard.press("Enter");
  await editor.hasText("glyph box {\n  #####\n  ..#..\n");
  await revert();
});

test("items are selected, dragged and nudged, and text is typed on the glass", async () => {
  const { mouse, keyboard } = editor.page;
  const cell = await cellFinder();
  await mouse.click(...cell(1, 15));
  await editor.page.locator(".active-line-number", { hasText: "20" }).waitFor();
  await editor.page.locator(".editor-instance .selected-text").first().waitFor();
  await mouse.move(...cell(0, 0));
  await mouse.down();
  await mouse.move(...cell(1, 4), { steps: 3 });
  await mouse.up();
  await editor.hasText("row 1 column 4: box // the icon");
  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  await editor.hasText("row 1 column 2: box // the icon");
  await mouse.click(...cell(0, 3));
  await keyboard.type("Hi yoi");
  await keyboard.press("Backspace");
  await keyboard.type("u");
  await editor.hasText('row 0 column 3: "Hi you"');
  await editor.shows(/^ {3}Hi you/);
  await editor.preview.locator(".chip", { hasText: "level" }).hover();
  await mouse.down();
  await mouse.move(...cell(0, 12), { steps: 3 });
  await mouse.up();
  await editor.shows(/^ {3}Hi you {3}42/);
  await revert();
});

test("a screen and a glyph that were chosen in the preview stay while painting", async () => {
  await editor.preview.getByLabel("Add a glyph").click();
  await editor.hasText("glyph icon {");
  await editor.preview.locator("nav button", { hasText: "other" }).click();
  await editor.shows(/^<img/);
  await editor.preview.getByLabel("The glyph to paint").selectOption("box");
  await editor.preview.locator("#dots .lit").first().waitFor();
  await editor.preview.getByLabel("Invert").click();
  await editor.hasText("glyph box {\n  .....\n  .###.");
  await editor.preview.getByLabel("Shift up").click();
  await editor.hasText("glyph box {\n  .###.\n");
  await editor.shows(/^<img/);
  await revert();
});

test("a value is tried without changing the text", async () => {
  await editor.preview.locator("#values input[type=number]").fill("7");
  await editor.shows(/\n {15}7$/);
  await editor.hasText(DESIGN.trimEnd());
  await editor.preview.getByLabel("Go back to the samples").click();
  await editor.shows(/42$/);
});

test("the preview follows the caret, and a design's text stays text", async () => {
  await editor.goTo(24, 3);
  await editor.shows(/^<img src=x>/);
  assert.equal(await editor.preview.locator("img").count(), 1);
  assert.match(
    (await editor.preview.locator("meta[http-equiv]").getAttribute("content")) ?? "",
    /^default-src 'none';/,
  );
  await revert();
});

test("an error is marked in the text and on the glass, and is mended by its quick fix", async () => {
  await editor.goTo(24, 8);
  await editor.page.keyboard.type(" column 9");
  await editor.page.locator(".squiggly-error").waitFor();
  await editor.preview.locator(".mark.overflow").waitFor();
  assert.match(await editor.preview.locator("#status").innerText(), /^Line 24: this runs 4 cells past the end/);
  await editor.page.screenshot({ path: "target/screenshots/error.png" });
  await editor.goTo(24, 22);
  await editor.page.keyboard.press("Control+.");
  await editor.page.locator(".action-widget", { hasText: "Move the line to row 0, column 5" }).waitFor();
  await editor.page.keyboard.press("Enter");
  await editor.shows(/^ {5}<img src=x>/);
  await editor.page.locator(".squiggly-error").waitFor({ state: "detached" });
  await revert();
});

test("a hover has the glyph's picture, and completion has snippets", async () => {
  await editor.goTo(19, 11);
  await editor.page.keyboard.press("Control+K");
  await editor.page.keyboard.press("Control+I");
  await editor.page.locator(".monaco-hover img[src^='data:image/svg']").waitFor();
  await editor.page.screenshot({ path: "target/screenshots/hover.png" });
  await editor.goTo(26, 1);
  await editor.page.keyboard.type("fi");
  await editor.page.locator(".suggest-widget .monaco-list-row", { hasText: "field for a bar" }).click();
  await editor.page.keyboard.type("fuel");
  await editor.hasText("field fuel: bar 0 to 100");
  await revert();
});

test("glyphs go out as C and come back", async () => {
  await editor.command("LCDsmith: Copy Glyph as C Bytes");
  await editor.page.locator(".statusbar-item", { hasText: "Copied" }).waitFor();
  await editor.command("LCDsmith: Import Glyphs from Clipboard");
  await editor.hasText("glyph box_glyph {\n  #####\n  #...#\n");
  await revert();
});

test("an import that finds nothing says what it skipped", async () => {
  await editor.page.evaluate(() => navigator.clipboard.writeText("pins = [2, 3, 4, 5, 6, 7, 8, 9]"));
  await editor.command("LCDsmith: Import Glyphs from Clipboard");
  await editor.notification("No glyphs were found; line 1: skipped `pins`");
  await editor.hasText(DESIGN.trimEnd());
});

test("the command generates, and so does saving", async () => {
  await editor.command("LCDsmith: Generate");
  await editor.notification("Generated src/demo.");
  await editor.goTo(23, 13);
  await editor.page.keyboard.type("2");
  await editor.page.keyboard.press("Control+S");
  await eventually(() => assert.match(readFileSync(editor.file("src/demo.h"), "utf8"), /demo_show_other2\(/));
  await editor.page.keyboard.press("Backspace");
  await editor.page.keyboard.press("Control+S");
  await eventually(() => assert.equal(readFileSync(editor.file("demo.lcd"), "utf8"), DESIGN));
});

test("saving writes nothing outside the folder, and a notification makes no link of a design's text", async () => {
  await editor.goTo(3, 16);
  await editor.page.keyboard.insertText("../[a](command:b)");
  await editor.page.keyboard.press("Control+S");
  await editor.notification("(command:b)src");
  assert.ok(!existsSync(editor.file("../[a](command:b)src")));
  await editor.goTo(3, 16);
  await editor.page.keyboard.press("Control+Z");
  await editor.page.keyboard.press("Control+S");
  await eventually(() => assert.equal(readFileSync(editor.file("demo.lcd"), "utf8"), DESIGN));
});

test("a screen is exported", async () => {
  await editor.command("LCDsmith: Export Screen");
  await editor.saveAs("picture.svg");
  await eventually(() => assert.match(readFileSync(editor.file("picture.svg"), "utf8"), /<svg/));
});

test("a server that crashes is started again", async () => {
  const first = editor.languageServer();
  process.kill(first, "SIGKILL");
  await eventually(() => assert.notEqual(editor.languageServer(), first));
  await editor.goTo(24, 11);
  await editor.page.keyboard.type("OK");
  await editor.shows(/^OK<img/);
  await revert();
});

test("a new design is made from three choices", async () => {
  await editor.command("LCDsmith: New Design");
  await editor.choose("20x4");
  await editor.choose("I2C");
  await editor.choose("arduino");
  await editor.saveAs("clock.lcd");
  await editor.hasText("design clock\n\nmodule 20x4\nbus i2c pcf8574 0x27");
  await editor.shows(/Hello/);
  assert.ok(existsSync(editor.file("clock.lcd")));
});

test("a wrong Java is explained, and a corrected setting takes effect", async () => {
  editor.configure({ "lcdsmith.java.home": editor.file("no java") });
  await editor.notification("Install Java 17 or later");
  editor.configure({});
  await editor.goTo(1, 13);
  await editor.page.keyboard.type(' screen again { row 0: "Back" }');
  await editor.shows(/^Back/);
});
