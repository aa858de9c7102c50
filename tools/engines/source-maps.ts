import { remapping } from "../bundled/source-maps.js";
import type { Emitted } from "./engine.js";

interface SourceMap {
  sources: string[];
  sourcesContent?: unknown;
  sourceRoot?: string;
  mappings: string;
}

function parse(map: string): SourceMap {
  return JSON.parse(map) as SourceMap;
}

/** One map for two steps. It names the source, and embeds it or not, as `model` does. */
export function composed(later: string, earlier: string, model = later): string {
  const own = parse(model);
  const { mappings, sourcesContent, names } = remapping([later, earlier], () => null);
  return JSON.stringify({ ...own, names, mappings, sourcesContent: own.sourcesContent && sourcesContent });
}

export function withoutMapComment(code: string): string {
  const start = code.lastIndexOf("//# sourceMappingURL=");
  return start >= 0 && !code.slice(start).trimEnd().includes("\n") ? code.slice(0, start) : code;
}

const INLINE_MAP = "//# sourceMappingURL=data:application/json;base64,";

export function withInlineMap({ code, map }: Emitted): string {
  return `${code}\n${INLINE_MAP}${Buffer.from(map).toString("base64")}`;
}

/** For code that ends in its map. */
export function withInlineMapChanged(code: string, change: (map: string) => string): string {
  const start = code.lastIndexOf(INLINE_MAP) + INLINE_MAP.length;
  const map = Buffer.from(code.slice(start), "base64").toString();
  return code.slice(0, start) + Buffer.from(change(map)).toString("base64");
}

/** A compiler's output for one file, made to stand alone, with `header` on a line of its own before it. */
export function standalone({ code, map }: Emitted, source: string, header: string): Emitted {
  const parsed = parse(map);
  const mappings = (header && ";") + parsed.mappings;
  return {
    code: (header && `${header}\n`) + withoutMapComment(code),
    map: JSON.stringify({ ...parsed, sources: [source], sourceRoot: undefined, mappings }),
  };
}
