import { quietly } from "./reflect.js";

/** A frame as V8 writes it, or as Firefox and Safari do. */
const FRAME = /^ +at .*(\d:\d+|[)>])$|^[^\s:]*@.*\d:\d+$/gm;

/** The lines of an error's stack that are frames. None is part of its message, which may be hidden, and may look like one. */
export function framesOf(error: object): string[] {
  const frames = quietly(() => {
    const { stack, message } = error as Error;
    return stack!.replace(message, "").match(FRAME);
  });
  return frames ?? [];
}
