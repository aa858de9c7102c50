// node main.js LOGGER SEED: sends the same calls to the stock logger and to ours, and prints where the lines differ by
// more than what is hidden. It needs no test runner, so that it can run beside any version of a logger.

const { createRandom } = require("../../support/random.js");
const { ERRORS, HIDING, INNOCENT, lessHidden } = require("./values.js");

const [name, seed] = process.argv.slice(2);
const { stock, ours, uses, randomUse } = require(`./${name}.js`);
const RANDOM_USES = 1500;

const report = { compared: 0, withSecrets: 0, differences: [] };

/** `makeUse` gives a fresh use for each logger. */
function compare(title, makeUse) {
  const [theirs, got] = [stock, ours].map((library) => {
    try {
      return makeUse()(library);
    } catch (error) {
      return `threw ${error.name}: ${error.message}`;
    }
  });
  const wanted = lessHidden(theirs);
  report.compared++;
  if (wanted !== theirs) report.withSecrets++;
  // Where the stock logger throws, ours throws the same, or else writes a line without a secret.
  const hasRecovered = theirs.startsWith("threw") && !got.startsWith("threw") && lessHidden(got) === got;
  if (got !== wanted && !hasRecovered) report.differences.push({ title, wanted, got });
}

for (const [valueName, make] of Object.entries({ ...HIDING, ...ERRORS, ...INNOCENT })) {
  for (const [way, use] of uses(make)) compare(`${valueName}: ${way}`, () => use);
}
for (let index = 0; index < RANDOM_USES; index++) {
  compare(`seed ${Number(seed) + index}`, () => randomUse(createRandom(Number(seed) + index)));
}
console.log(JSON.stringify(report));
