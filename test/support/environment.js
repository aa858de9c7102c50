const { TestEnvironment } = require("jest-environment-node");

/**
 * Jest loads each module anew for each test file, and runs it more slowly than Node does. A compiler that is loaded
 * outside parses the standard library once, and stays warm.
 */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.requireOutsideJest = require;
  }
};
