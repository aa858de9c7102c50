// The older compilers are slower, and have their turn in test/toolchains.

require("../support/tsc-suite.js").describeTsc("typescript-7");
