// The TypeScript inside Vue, Svelte and Astro components.

import { dirname } from "node:path";
import { mentionsOf } from "../../transformer/semantics/names.js";
import { SCRIPT_SUFFIX } from "../../transformer/syntax.js";
import { engineFor } from "../engines/choose-engine.js";
import { entriesIn } from "../system/paths.js";

/** Each is the name of a package, and the extension of its components. */
export const FRAMEWORKS = ["vue", "svelte", "astro"];

// These follow HTML's own rules for where a comment, a tag and an attribute end.
const COMMENT_OR_SCRIPT = /<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^'">])*>)([^]*?)<\/script\s*>/g;
const ATTRIBUTE = /([^\s=>]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)*---/;
const FENCE = /^[ \t]*---/gm;

export interface Script {
  readonly path: string;
  readonly text: string;
}

/** Where a component has TypeScript. */
interface Block {
  readonly start: number;
  readonly end: number;
  readonly hasJsx: boolean;
}

export function isComponentPath(path: string): boolean {
  return FRAMEWORKS.some((name) => path.endsWith(`.${name}`));
}

function scriptBlocks(component: string): Block[] {
  return [...component.matchAll(COMMENT_OR_SCRIPT)].flatMap(({ 1: tag = "", 2: body = "", index }) => {
    const language = [...tag.matchAll(ATTRIBUTE)]
      .find(([, name]) => name === "lang")
      ?.slice(2)
      .join("");
    if (language !== "ts" && language !== "tsx" && language !== "typescript") return [];
    const start = index + tag.length;
    return { start, end: start + body.length, hasJsx: language === "tsx" };
  });
}

/** Of several lines that look like the closing fence, the first that is not inside a template or a comment. */
function realFence(path: string, code: string, candidates: readonly number[]): number | undefined {
  if (candidates.length <= 1) return candidates[0];
  const engine = engineFor(dirname(path));
  // In code, this becomes a name that the parser reports.
  const text = code.replace(FENCE, (fence) => fence.replace("---", ";$;"));
  const marks = mentionsOf(engine.ts, engine.parse([{ path: `${path}.ts`, text }])[0]!, "$");
  return candidates.find((position) => marks.some((mark) => mark.getStart() === position + 1));
}

/** An Astro component's `<script>` is another module, which the browser runs. */
function frontmatterBlocks(path: string, component: string): Block[] {
  const start = OPENING_FENCE.exec(component)?.[0].length;
  if (start === undefined) return [];
  const code = component.slice(start);
  const candidates = [...code.matchAll(FENCE)].map(({ 0: fence, index }) => index + fence.indexOf("-"));
  const length = realFence(path, code, candidates);
  return length === undefined ? [] : [{ start, end: start + length, hasJsx: false }];
}

/** A file with the component's scripts at their own positions, and spaces for all else. Undefined if none is TypeScript. */
export function scriptOf(path: string, component: string): Script | undefined {
  const blocks = path.endsWith(".astro") ? frontmatterBlocks(path, component) : scriptBlocks(component);
  if (blocks.length === 0) return undefined;
  let text = "";
  for (const { start, end } of blocks) {
    const blank = component.slice(text.length, start).replace(/[^\r\n]/g, " ");
    // The semicolon, in the place of the sign that ends it, keeps one script from continuing the other.
    text += `${blank}${component.slice(start, end)};`;
  }
  return { path: `${path}${SCRIPT_SUFFIX}.${blocks.some(({ hasJsx }) => hasJsx) ? "tsx" : "ts"}`, text };
}

/** A tsconfig does not list components, so they are looked for. */
export function componentsIn(directory: string): string[] {
  return entriesIn(directory).flatMap((entry) => {
    const path = `${directory}/${entry.name}`;
    if (!entry.isDirectory()) return isComponentPath(path) ? path : [];
    return /^(\.|node_modules$|dist$|build$)/.test(entry.name) ? [] : componentsIn(path);
  });
}
