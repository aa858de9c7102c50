// The TypeScript inside Vue and Svelte components.

import { readdirSync } from "node:fs";
import { SCRIPT_SUFFIX } from "../syntax.js";

export const COMPONENT = /\.(vue|svelte)$/;

const SCRIPT = /<!--[^]*?-->|(<script\b(?:"[^"]*"|'[^']*'|[^'">])*>)([^]*?)<\/script\s*>/g;

export interface Script {
  readonly path: string;
  readonly text: string;
}

/** A file with the component's scripts at their own positions, and spaces for all else. Undefined if none is TypeScript. */
export function scriptOf(path: string, component: string): Script | undefined {
  let text = "";
  let extension: string | undefined;
  for (const { 1: tag, 2: body, index } of component.matchAll(SCRIPT)) {
    const language = tag && /\blang\s*=\s*["']?(tsx?|typescript)\b/.exec(tag)?.[1];
    if (!language) continue;
    const blank = component.slice(text.length, index + tag.length).replace(/[^\r\n]/g, " ");
    // The semicolon, in the place of `<`, keeps one script from continuing the other.
    text += `${blank}${body!};`;
    if (extension !== "tsx") extension = language === "tsx" ? language : "ts";
  }
  return extension === undefined ? undefined : { path: `${path}${SCRIPT_SUFFIX}.${extension}`, text };
}

/** A tsconfig does not list components, so they are looked for. */
export function componentsIn(directory: string): string[] {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const path = `${directory}/${entry.name}`;
    if (!entry.isDirectory()) return COMPONENT.test(path) ? path : [];
    return /^(\.|node_modules$|dist$|build$)/.test(entry.name) ? [] : componentsIn(path);
  });
}
