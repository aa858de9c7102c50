// The README and the pages under docs/, as blocks of code and rows of tables.

const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const MarkdownIt = require("markdown-it");
const { readFiles, ROOT } = require("./compile.js");

/** Each row as an object, by the table's headings. A cell is its text without markup. */
function rowsOf(tokens) {
  const rows = [];
  let headings;
  tokens.forEach(({ type, map }, index) => {
    if (type !== "tr_open") return;
    const end = tokens.findIndex((token, at) => at > index && token.type === "tr_close");
    const inlines = tokens.slice(index, end).filter((token) => token.type === "inline");
    const cells = inlines.map(({ children }) => children.map(({ content }) => content).join(""));
    if (tokens[index - 1].type === "thead_open") headings = cells;
    else rows.push({ line: map[0] + 1, ...Object.fromEntries(cells.map((cell, at) => [headings[at], cell])) });
  });
  return rows;
}

function parse(name, source) {
  const tokens = new MarkdownIt().parse(source, {});
  const blocks = tokens.flatMap(({ type, info, content, map }) =>
    type === "fence" ? { language: info, content, line: map[0] + 1 } : [],
  );
  const inlines = tokens.flatMap(({ children }) => children ?? []);
  const links = inlines.flatMap((token) => token.attrGet("href") ?? token.attrGet("src") ?? []);
  const headings = tokens.flatMap(({ type }, index) => (type === "heading_open" ? tokens[index + 1].content : []));
  return { name, blocks, rows: rowsOf(tokens), links, headings };
}

const PAGES = [
  parse("README.md", readFileSync(join(ROOT, "README.md"), "utf8")),
  ...Object.entries(readFiles(join(ROOT, "docs"), /\.md$/)).map(([name, source]) => parse(`docs/${name}`, source)),
];

/** A line such as `expression; // → text`. */
const STATED_VALUE = /^(.+); \/\/ → (.*)$/gm;

module.exports = { PAGES, STATED_VALUE };
