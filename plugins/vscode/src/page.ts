import { randomUUID } from "node:crypto";
import * as vscode from "vscode";

/** The webview's page. It holds nothing of a design, and may load only the extension's own script and style. */
export function page(webview: vscode.Webview, extension: vscode.Uri): string {
  const resource = (file: string) => webview.asWebviewUri(vscode.Uri.joinPath(extension, file)).toString();
  const nonce = randomUUID();
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="UTF-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<link rel="stylesheet" nonce="${nonce}" href="${resource("media/preview.css")}">
<title>Preview</title>
</head>
<body><script nonce="${nonce}" src="${resource("out/preview.js")}"></script></body>
</html>`;
}
