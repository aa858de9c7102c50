// Runs before each test file. Jest answers the first `require` itself, whether its globals are injected or not.

/* eslint-disable @typescript-eslint/no-require-imports */
const globals = require("@jest/globals") as {
  expect: { addEqualityTesters(testers: unknown[]): void };
  jest: { deepUnmock(path: string): void };
};
// Under `automock`, the tester would be a function that does nothing.
globals.jest.deepUnmock("../expect.js");
globals.expect.addEqualityTesters([require("../expect.js")]);

export {};
