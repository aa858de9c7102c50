const fc = require("fast-check");

/** Seeded, so that a run can be repeated; set SEED to try other inputs. */
const SEED = Number(process.env.SEED ?? 20_596);

function holds(numRuns, ...arbitrariesAndPredicate) {
  fc.assert(fc.property(...arbitrariesAndPredicate), { seed: SEED, numRuns });
}

module.exports = { holds, SEED };
