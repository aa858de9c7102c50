// A minifier shortens variables, but not the names of members. So the build that bundlers take, dist/esm, has the
// members of the runtime's own inner types shortened already.
//
// A name must not be listed if anything outside one copy of the runtime uses it: a user, compiled code, a built-in
// class, a library, or another copy of the package. Leaving a name out only costs bytes.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";

const INNER_MEMBERS = `
  method options hasMore info contents run depthLeft textOf limit isSpent primitive word handWritten formatted checkpoint
  readObject readAccount readField readFieldValue runUserCode actsAs unwrap bookkeeping
  chain record builtIn isStandIn isDerived onlyFields debugMethod hook hasUsersIterator hasUsefulToString mayBeNumber
  mayBeWrapper isOnlyFields hasSkipped hasRuledSymbols privateFields classes declared knows order hasUnknownBase
  isPrivate runsGetter bookkeepingKeys packedLabel mask writer budget marks isCompound paint append cutTo level
  overhead ending starts share maxString brackets isCollection joints packedJoints open close gap empty first last rest count
  shortCut writeItems writeEntries isNameless colour list readers gaps compact column lineEnd isNegative digits places
`.match(/\w+/g);

const LETTERS = "abcdeghjklmopqrtuwxyzABCDEFGHIJKLMNOPQRTUVWXYZ";

/** No member that stays has such a name: Preact's signals take f, i, n, s, v and S. */
function shortName(index) {
  return LETTERS[index % LETTERS.length] + (index < LETTERS.length ? "" : Math.floor(index / LETTERS.length));
}

export function shortenMembers(directory) {
  const mangleProps = new RegExp(`^(${INNER_MEMBERS.join("|")})$`);
  const mangleCache = Object.fromEntries(INNER_MEMBERS.map((name, index) => [name, shortName(index)]));
  for (const name of readdirSync(directory, { recursive: true }).filter((name) => name.endsWith(".js"))) {
    const path = join(directory, name);
    writeFileSync(path, transformSync(readFileSync(path, "utf8"), { mangleProps, mangleCache }).code);
  }
}
