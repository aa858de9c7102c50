require("../../support/tsc-suite.js").describeTsc("typescript-5");
