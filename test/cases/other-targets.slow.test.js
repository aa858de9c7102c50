const { LEGACY, runTable } = require("../support/table.js");

runTable("compiled to ES2020, on the ESM build", true, { target: "es2020" });
runTable("uncompiled, on the ESM build", false);
runTable("compiled, with legacy decorators and assigned fields", true, LEGACY);
runTable("uncompiled, with legacy decorators and assigned fields", false, LEGACY);
