import { readFileSync } from "node:fs";

/**
 * The TextMate grammar, which colours a design until the server's semantic tokens arrive, and tells the editor where
 * strings and comments are. Its keywords come from the Xtext grammar.
 */
export function textMateGrammar(xtextFile) {
  const rules = readFileSync(xtextFile, "utf8").split("\nterminal ")[0];
  const keywords = new Set([...rules.matchAll(/'([a-z0-9][a-z0-9-]*)'/g)].map((match) => match[1]));
  return {
    scopeName: "source.lcd",
    patterns: [
      { name: "comment.line.double-slash.lcd", match: "//.*" },
      { name: "comment.block.lcd", begin: "/\\*", end: "\\*/" },
      {
        name: "string.quoted.double.lcd",
        begin: '"',
        end: '"|$',
        patterns: [{ name: "constant.character.escape.lcd", match: "\\\\(u\\h{4}|.)" }],
      },
      { name: "storage.type.lcd", match: `\\b(${[...keywords].join("|")})(?![\\w.-])` },
      { name: "variable.other.lcd", match: "[A-Za-z_][\\w.-]*" },
      { name: "constant.numeric.lcd", match: "[-+]?\\d[\\w.-]*" },
      { name: "keyword.operator.dot.lcd", match: "#+" },
    ],
  };
}
