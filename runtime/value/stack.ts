import { quietly } from "./reflect.js";

/** A frame as V8 writes it, or as Firefox and Safari do. */
const FRAME = /^ +at .*(\d:\d+|[)>])$|^\S*@.*\d:\d+$/gm;

/** The lines of an error's stack that are frames. None is part of its message, which may be hidden, and may look like one. */
export function framesOf(error: object): string[] {
  return quietly(() => (error as Error).stack!.replace((error as Error).message, "").match(FRAME)) ?? [];
}
