// Takes the pictures for the documentation from the real window.
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Editor } from "./editor";

const THEMES = { dark: "Default Dark Modern", light: "Default Light Modern", contrast: "Default High Contrast" };
const BODY_CLASSES = { dark: "vscode-dark", light: "vscode-light", contrast: "vscode-high-contrast" };

test("screenshots", async () => {
  const design = readFileSync("../../examples/thermostat.lcd", "utf8");
  const editor = await Editor.start("thermostat.lcd", design);
  try {
    await editor.shows(/Temp/);
    await editor.command("View: Close Primary Side Bar");
    const lines = design.split("\n");
    const line = lines.findIndex((text) => /row.* drop/.test(text));
    await editor.goTo(line + 1, (lines[line]?.indexOf("drop") ?? 0) + 2);
    await editor.preview.locator("#glass .selected").waitFor();
    for (const name of ["dark", "light", "contrast"] as const) {
      editor.configure({ "workbench.colorTheme": THEMES[name] });
      await editor.preview.locator(`body.${BODY_CLASSES[name]}`).waitFor();
      await editor.page.screenshot({ path: `../../docs/images/vscode-${name}.png`, animations: "disabled" });
    }
  } finally {
    await editor.close();
  }
});
