// `format.combine` keeps its formats where nothing reaches them, so the guard cannot be put between two. Instead, each
// of winston's formats that make text is taught to ask for the running line. For any other logger there is none, and
// they work as before.

import type * as Winston from "winston";
import { currentLine, type Format, type Info } from "./line.js";

const TAUGHT = new WeakSet<object>();

function teach(format: Winston.Logform.Format, step: "finishText" | "fillMessage" | "dress"): void {
  const prototype = Object.getPrototypeOf(format) as Format;
  const { transform } = prototype;
  prototype.transform = function (info, options) {
    const run = (given: Info): ReturnType<Format["transform"]> => transform.call(this, given, options);
    const line = currentLine();
    return line === undefined ? run(info) : line[step](info, run);
  };
}

export function teachFormats(formats: typeof Winston.format): void {
  const { json, logstash, prettyPrint, printf, simple, splat, align, cli, colorize, label, ms, padLevels, timestamp } =
    formats;
  // Two copies of winston may share their formats.
  if (TAUGHT.has(json)) return;
  TAUGHT.add(json);
  for (const format of [json(), logstash(), prettyPrint(), printf(String), simple()]) teach(format, "finishText");
  for (const format of [align(), cli(), colorize(), label(), ms(), padLevels(), timestamp()]) teach(format, "dress");
  teach(splat(), "fillMessage");
}
