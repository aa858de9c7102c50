// The older compilers are slower, and have their turn among the newest tests.

require("../../support/tsc-suite.js").describeTsc("typescript-7");
