const common = {
  transform: {},
  testEnvironment: "<rootDir>/test/support/environment.js",
  // In Jest's sandbox, each use of a global is a slow call to Node.
  sandboxInjectedGlobals: ["Array", "Math", "Number", "Object", "Reflect", "String", "Symbol"],
  modulePathIgnorePatterns: ["<rootDir>/(examples|bench|tools)/"],
};
const withTools = { ...common, globalSetup: "<rootDir>/test/support/prepare-tools.js" };

export default {
  testTimeout: 240_000,
  // Most of the time goes to child processes, so no core is kept back for Jest itself.
  maxWorkers: "100%",
  projects: [
    {
      ...common,
      displayName: "quick",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["\\.(slow|newest)\\.test\\.js$"],
    },
    { ...withTools, displayName: "toolchains", testMatch: ["<rootDir>/test/**/*.slow.test.js"] },
    { ...withTools, displayName: "newest", testMatch: ["<rootDir>/test/**/*.newest.test.js"] },
  ],
};
