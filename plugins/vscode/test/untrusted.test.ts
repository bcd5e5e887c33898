import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Editor, eventually } from "./editor";

test("saving generates nothing in a workspace that is not trusted", async () => {
  const editor = await Editor.start(
    "demo.lcd",
    'design demo\nmodule 8x1\ngenerate c to "src"\nscreen s { row 0: "A" }\n',
    false,
  );
  try {
    await editor.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
    await editor.shows(/^A/);
    await editor.goTo(4, 21);
    await editor.page.keyboard.type("B");
    await editor.page.keyboard.press("Control+S");
    await eventually(() => assert.match(readFileSync(editor.file("demo.lcd"), "utf8"), /"AB"/));
    // The server works in order, so the command would find the files of the save up to date.
    await editor.command("LCDsmith: Generate");
    await editor.notification("Generated src/demo.");
  } finally {
    await editor.close();
  }
});
