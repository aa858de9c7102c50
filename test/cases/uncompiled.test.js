const { runTable } = require("../support/table.js");

runTable("uncompiled", false);
