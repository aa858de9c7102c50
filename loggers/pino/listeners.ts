// Sentry and other tools listen to the call in which pino makes its line. The fields that they find there have not met
// the serializers yet, so an error is still an error.

import type * as Channels from "node:diagnostics_channel";
import { isObject, nodeModule, put } from "../../runtime/for-loggers.js";
import { Guard } from "../guard/guard.js";
import type { Origin } from "../guard/origin.js";
import type { Secrets } from "../guard/secrets.js";

type Fields = Record<string, unknown>;

// It is not imported, since a bundle for a browser must come far enough to say that it cannot be guarded.
const channels = nodeModule("diagnostics_channel") as typeof Channels | undefined;
const CHANNELS = channels && [
  channels.channel("tracing:pino_asJson:start"),
  channels.channel("tracing:pino_asJson:end"),
];

/** Before Node 20.16 that cannot be asked, so there may be some. */
export function hasListeners(): boolean {
  return CHANNELS === undefined || CHANNELS[0]!.hasSubscribers || CHANNELS[1]!.hasSubscribers;
}

/** The call's own fields less what is hidden, and serializers by which pino still writes the `checked` ones. */
export function forListeners(
  given: Fields,
  checked: Fields,
  origin: Origin | undefined,
  secrets: Secrets,
): { fields: Fields; serializers: Record<string, (value: unknown) => unknown> } {
  const guard = new Guard("listener", secrets);
  const fields: Fields = {};
  const serializers = Object.create(null) as Record<string, (value: unknown) => unknown>;
  for (const [key, shown] of Object.entries(checked)) {
    // A getter has run once already, and a key that held a secret is another now.
    const value: unknown = Object.getOwnPropertyDescriptor(given, key)?.value;
    put(fields, key, isObject(value) ? guard.settled(() => guard.entry(given, key, value, value, origin)) : shown);
    // pino also runs the serializer under its `messageKey` on the call's own message.
    serializers[key] = (heard) => (Object.is(heard, fields[key]) ? shown : heard);
  }
  return { fields, serializers };
}
