import { join, Secret } from "derive-fmt";

declare const name: string | undefined;
declare const names: string[];
declare const later: Promise<string>;
declare const anything: unknown;
declare const count: () => number;

export let text = `${name} ${null} ${names} ${later} ${anything} ${count} ${new Secret("a")}`;
text += name;
try {
  count();
} catch (error) {
  text = "failed: " + error;
}

export const right = `${name ?? "nobody"} ${join(names, ", ")} ${count()} ${JSON.parse("1")}`;
