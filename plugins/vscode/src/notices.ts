// Notifications, which may quote a design or a file that is being imported.
import * as vscode from "vscode";

export function inform(message: string): void {
  void vscode.window.showInformationMessage(plain(message));
}

export function warn(message: string): void {
  void vscode.window.showWarningMessage(plain(message));
}

export function complain(message: string): void {
  void vscode.window.showErrorMessage(plain(message));
}

/** VS Code makes a link of `[words](target)`, and has no escape for it but a character that cannot be seen. */
function plain(message: string): string {
  return message.replaceAll("](", "]\u200B(");
}
