// The secrets that the web's own formats carry: in headers, and in URLs.

import { isRedactedKey } from "../../shared/realm.js";
import { REDACTED } from "../markers.js";
import { quietly } from "../reflect.js";

export function isCredentialHeader(name: string): boolean {
  return /^((proxy-)?authorization|(set-)?cookie)$/i.test(name);
}

/** Hides the values of the parameters that `redactKeys` names, in a query or a whole URL. */
export function hideParameters(url: string): string {
  return url.replace(/(?<=^|[?&#])([^?&#=]*)=[^&#]*/g, (parameter, name: string) => {
    const decoded = quietly(() => decodeURIComponent(name.replaceAll("+", " ")));
    return isRedactedKey(name) || isRedactedKey(decoded) ? `${name}=${REDACTED}` : parameter;
  });
}

/**
 * Hides the secrets of a URL as the platform writes it out, with `/`, `:` and `@` escaped in the user and the password.
 * Over HTTP and to Redis, a user without a password is a token, and so is one whose password is GitHub's placeholder.
 */
export function hideInUrl(url: string): string {
  const withoutToken = url.replace(/^([^:]*(?:http|redis)s?:\/\/)[^/:@]+(?=(:x-oauth-basic)?@)/, `$1${REDACTED}`);
  return hideParameters(
    withoutToken === url ? url.replace(/^([^/]*\/\/[^/:@]*:)[^/]*@/, `$1${REDACTED}@`) : withoutToken,
  );
}
