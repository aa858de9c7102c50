// The same calls go to each stock logger and to ours, from a table and at random. The lines may only differ in what is hidden.

const { execFileSync } = require("node:child_process");
const { join } = require("node:path");
const { SEED } = require("../support/seed.js");

test.each(["pino", "winston", "nest-logger"])("%s", (name) => {
  const output = execFileSync(process.execPath, [join(__dirname, "differences/main.js"), name, SEED], {
    maxBuffer: 2 ** 28,
  });
  const { compared, withSecrets, differences } = JSON.parse(output);
  expect(differences.slice(0, 3)).toEqual([]);
  // The stock loggers do write the secrets, so there is something to compare.
  expect(withSecrets).toBeGreaterThan(compared / 2);
});

test.each(["pino", "winston", "nest-logger"])("%s has no leak, no loss and no effects", (name) => {
  const output = execFileSync(process.execPath, [join(__dirname, "differences/properties.js"), name, SEED], {
    maxBuffer: 2 ** 28,
  });
  const { leakedByStock, twins, faults } = JSON.parse(output);
  expect(faults.slice(0, 3)).toEqual([]);
  expect(Math.min(leakedByStock, twins)).toBeGreaterThan(1000);
});

test.each(["pino", "winston", "nest-logger"])(
  "%s loses nothing of what only looks like something that we know",
  (name) => {
    const output = execFileSync(process.execPath, [join(__dirname, "differences/look-alikes.js"), name, SEED], {
      maxBuffer: 2 ** 28,
    });
    const { withSecrets, faults } = JSON.parse(output);
    expect(faults.slice(0, 3)).toEqual([]);
    expect(withSecrets).toBeGreaterThan(1000);
  },
);
