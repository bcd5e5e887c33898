import * as path from "node:path";
import * as vscode from "vscode";
import { apply, caretIn } from "./designs";
import { inform, warn } from "./notices";
import type { Entry, View } from "./protocol";
import type { Server } from "./server";

/** The design that a command is about, and what its preview shows, if it has one. */
export interface Subject {
  document: vscode.TextDocument;
  view?: View;
}

export async function newDesign(server: Server): Promise<void> {
  const catalogue = await server.request("catalogue", undefined);
  const module = await pick("New Design (1/3): the module", catalogue.modules);
  const bus = module && (await pick("New Design (2/3): how it is connected", catalogue.buses, true));
  const target = bus && (await pick("New Design (3/3): the firmware", catalogue.targets));
  if (!module || !bus || !target) {
    return;
  }
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const file = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, "display.lcd"),
    filters: { Design: ["lcd"] },
  });
  if (file) {
    const text = await server.request("newDesign", { fileName: file.path, module, bus, target });
    await vscode.workspace.fs.writeFile(file, Buffer.from(text));
    await vscode.window.showTextDocument(file, { viewColumn: vscode.ViewColumn.One });
  }
}

export async function generate(server: Server, { document }: Subject): Promise<void> {
  const files = await server.request("generate", { uri: document.uri.toString() });
  const names = files.map((file) => vscode.workspace.asRelativePath(file));
  inform(files.length === 0 ? "The generated files are up to date." : `Generated ${names.join(", ")}.`);
}

export async function exportScreen(server: Server, subject: Subject): Promise<void> {
  const { png, svg } = await server.request("export", shown(subject));
  const { uri } = subject.document;
  const name = `${subject.view?.screen ?? path.parse(uri.path).name}.png`;
  const file = await vscode.window.showSaveDialog({
    defaultUri: uri.scheme === "untitled" ? undefined : vscode.Uri.joinPath(uri, "..", name),
    filters: { "PNG or SVG": ["png", "svg"] },
  });
  if (file) {
    await vscode.workspace.fs.writeFile(
      file,
      /\.svg$/i.test(file.path) ? Buffer.from(svg) : Buffer.from(png, "base64"),
    );
  }
}

export async function importClipboard(server: Server, subject: Subject): Promise<void> {
  await importGlyphs(server, subject, { text: await vscode.env.clipboard.readText() });
}

export async function importFile(server: Server, subject: Subject): Promise<void> {
  const [file] = (await vscode.window.showOpenDialog({ title: "Import Glyphs from Source Code, PNG or BMP" })) ?? [];
  if (file) {
    await importGlyphs(server, subject, { file: file.toString() });
  }
}

export async function copyBytes(server: Server, subject: Subject): Promise<void> {
  await vscode.env.clipboard.writeText(await server.request("glyphBytes", shown(subject)));
  vscode.window.setStatusBarMessage("Copied the glyph as C bytes", 4000);
}

async function importGlyphs(
  server: Server,
  { document }: Subject,
  source: { text?: string; file?: string },
): Promise<void> {
  const change = await server.request("importGlyphs", { uri: document.uri.toString(), ...source });
  await apply(document, change);
  if (change.edits.length === 0 || change.skipped.length > 0) {
    const outcome = change.edits.length === 0 ? "No glyphs were found" : "The glyphs are imported";
    warn(`${[outcome, ...change.skipped].join("; ")}.`);
  }
}

/** What the preview shows, or else what is at the caret. */
function shown({ document, view }: Subject) {
  return { ...view, uri: document.uri.toString(), caret: caretIn(document), follow: view === undefined };
}

async function pick(title: string, entries: Entry[], byDetail = false): Promise<string | undefined> {
  const items = entries.map(({ name, detail }) =>
    byDetail ? { name, label: detail } : { name, label: name, description: detail },
  );
  return (await vscode.window.showQuickPick(items, { title, matchOnDescription: true, ignoreFocusOut: true }))?.name;
}
