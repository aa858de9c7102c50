const { LEGACY, runTable } = require("../support/table.js");

runTable("compiled to text", "text");
runTable("compiled to text, with legacy decorators and assigned fields", "text", LEGACY);
