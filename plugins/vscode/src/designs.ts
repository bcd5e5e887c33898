// Designs as VS Code's documents and editors.
import * as vscode from "vscode";
import type { Change, Position, Range } from "./protocol";

export const LANGUAGE = "lcd";

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function editorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  return [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors].find(
    (editor) => editor?.document === document,
  );
}

export function caretIn(document: vscode.TextDocument): Position | undefined {
  const caret = editorOf(document)?.selection.start;
  return caret && { line: caret.line, character: caret.character };
}

export function select(document: vscode.TextDocument, range: Range): void {
  const editor = editorOf(document);
  if (editor) {
    const { start, end } = toRange(range);
    editor.selection = new vscode.Selection(start, end);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }
}

/** As one step of undo. VS Code refuses it too if the text changes while it is on its way. */
export async function apply(document: vscode.TextDocument, change: Change): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    document.uri,
    change.edits.map(({ range, newText }) => vscode.TextEdit.replace(toRange(range), newText)),
  );
  // VS Code reports an empty edit as one that failed.
  if (document.version !== change.version || (change.edits.length > 0 && !(await vscode.workspace.applyEdit(edit)))) {
    throw new Error("The text has changed in the meantime, or is read-only. Try again.");
  }
  if (change.selection) {
    select(document, change.selection);
  }
}

function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}
