import { type Formatter } from "derive-fmt";

export function write(f: Formatter, name: string | undefined, tags: string[], bytes: Uint8Array) {
  f.display(name);
  f.display(tags);

  f.display(name ?? "nobody");
  f.display(bytes);
}
