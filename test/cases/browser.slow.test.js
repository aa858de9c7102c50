// The cases that need nothing of Node's, in Chromium.

const { pageOf } = require("../support/chromium.js");
const { PATHS } = require("../support/compile.js");
const { expectAllHold, writeTable } = require("../support/portable-table.js");
const { Sandbox } = require("../support/sandbox.js");

test.each(PATHS)("%s", async (_, path) => {
  const project = Sandbox.withTools({});
  writeTable(project, path, "document.body.textContent = result");
  expectAllHold(/<body>(.*)<\/body>/s.exec(await pageOf(project, "out"))[1]);
});
