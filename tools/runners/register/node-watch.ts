// `node --watch` follows the files that a program loads. One that is imported only for its types is never loaded, so
// it is reported here, by the message that Node's own loader sends.

import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { systemPath } from "../../system/path-forms.js";

export const IS_WATCHED = Boolean(process.env.WATCH_REPORT_DEPENDENCIES);

/** Set on the thread where older versions of Node run hooks, which cannot reach the watcher itself. */
let toMainThread: MessagePort | undefined;

export function reportInputs(paths: readonly string[]): void {
  if (!IS_WATCHED || paths.length === 0) return;
  if (toMainThread) toMainThread.postMessage(paths);
  else if (process.connected) process.send?.({ "watch:require": paths.map((path) => systemPath(path)) });
}

export function reportThrough(port: MessagePort | undefined): void {
  toMainThread = port;
}

/** On the main thread: gives the port for the other. */
export function portForHooks(): MessagePort {
  const { port1: own, port2: theirs } = new MessageChannel();
  own.on("message", reportInputs).unref();
  // A short program ends before its event loop delivers them.
  process.on("exit", () => {
    for (let left; (left = receiveMessageOnPort(own));) reportInputs(left.message as string[]);
  });
  return theirs;
}
