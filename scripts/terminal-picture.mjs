// Prints the README's picture, as SVG, from the real output of two commands: `npm run picture`.

import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { linkPackage, ROOT } from "./tspc.mjs";

const FILES = {
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      target: "es2022",
      module: "nodenext",
      strict: true,
      rootDir: "src",
      outDir: "out",
      pretty: true,
    },
  }),
  "src/greet.ts": 'import { fmt } from "derive-fmt";\nexport const greet = (name?: string) => fmt`hello ${name}`;\n',
  "src/check.ts": `import { assertEq, Debug, derive } from "derive-fmt";
enum Role { Guest, Admin }
@derive(Debug, { redact: ["password"] })
class Login {
  constructor(readonly user: string, readonly password: string, readonly role: Role) {}
}
const logins = (password: string, role: Role) =>
  Array.from({ length: 40 }, (_, n) => (n === 17 ? new Login("ann", password, role) : new Login("bo", "", Role.Guest)));
try {
  assertEq(logins("hunter2", Role.Guest), logins("swordfish", Role.Admin));
} catch (error) {
  console.log((error as Error).message);
}
`,
};

const COMMANDS = {
  "npx derive-fmt tsc": ["node_modules/derive-fmt/dist/cjs/tools/command/main.js", "tsc"],
  "node out/check.js": ["out/check.js"],
};

function transcript() {
  const directory = mkdtempSync(join(tmpdir(), "derive-fmt-picture-"));
  try {
    linkPackage(directory);
    linkPackage(directory, "typescript", join(ROOT, "node_modules/typescript-7"));
    mkdirSync(join(directory, "src"));
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(directory, name), text);
    const run = (args) => spawnSync(process.execPath, args, { cwd: directory, encoding: "utf8" }).stdout.trimEnd();
    return Object.entries(COMMANDS)
      .map(([typed, args]) => `\x1b[92m$\x1b[0m ${typed}\n${run(args)}`)
      .join("\n\n");
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** By the number in an ANSI sequence. */
const COLOURS = { 7: "#8b949e", 90: "#8b949e", 91: "#ff7b72", 92: "#7ee787", 93: "#e3b341", 96: "#79c0ff" };
const [CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [7.9, 17, 16];

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** The pieces of a line, each with its colour. */
function piecesOf(line) {
  const [plain, ...coloured] = line.split("\x1b[");
  const pieces = coloured.map((piece) => ({
    colour: COLOURS[parseInt(piece)],
    text: piece.slice(piece.indexOf("m") + 1),
  }));
  return [{ text: plain }, ...pieces].filter(({ text }) => text !== "");
}

function draw(lines) {
  const columns = Math.max(...lines.map((pieces) => pieces.map(({ text }) => text).join("").length));
  const [width, height] = [Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN, lines.length * LINE_HEIGHT + 2 * MARGIN];
  const span = ({ colour, text }) => (colour ? `<tspan fill="${colour}">${escaped(text)}</tspan>` : escaped(text));
  const row = (pieces, index) =>
    `<text x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}" xml:space="preserve">${pieces.map(span).join("")}</text>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="13" fill="#e6edf3">`,
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    ...lines.flatMap((pieces, index) => (pieces.length > 0 ? row(pieces, index) : [])),
    "</svg>",
  ].join("\n");
}

console.log(draw(transcript().split("\n").map(piecesOf)));
