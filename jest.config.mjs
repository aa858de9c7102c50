const common = { transform: {}, testEnvironment: "node", modulePathIgnorePatterns: ["<rootDir>/(examples|bench)/"] };

export default {
  testTimeout: 240_000,
  // Most of the time goes to child processes, so no core is kept back for Jest itself.
  maxWorkers: "100%",
  projects: [
    {
      ...common,
      displayName: "quick",
      testMatch: ["<rootDir>/test/**/*.test.js"],
      testPathIgnorePatterns: ["<rootDir>/test/toolchains/"],
    },
    {
      ...common,
      displayName: "toolchains",
      globalSetup: "<rootDir>/test/toolchains/pack.js",
      globalTeardown: "<rootDir>/test/toolchains/remove-pack.js",
      testMatch: ["<rootDir>/test/toolchains/**/*.test.js"],
    },
  ],
};
