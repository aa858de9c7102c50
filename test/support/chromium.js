const { execFile } = require("node:child_process");
const { createServer } = require("node:http");
const { promisify } = require("node:util");

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Serves the project's folder, and gives the document that its index.html ends with. */
async function pageOf(project, folder) {
  const server = createServer(({ url }, response) => {
    const name = url === "/" ? `${folder}/index.html` : folder + url;
    response.writeHead(project.has(name) ? 200 : 404, {
      "content-type": `${url === "/" ? "text/html" : url.endsWith(".css") ? "text/css" : "text/javascript"}; charset=utf-8`,
    });
    response.end(project.has(name) ? project.read(name) : "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const flags = [
      ...FLAGS,
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      `--user-data-dir=${project.path(`${folder}/profile`)}`,
    ];
    const page = `http://127.0.0.1:${server.address().port}/`;
    const { stdout } = await promisify(execFile)("chromium", [
      ...flags,
      "--virtual-time-budget=20000",
      "--dump-dom",
      page,
    ]);
    return unescapeHtml(stdout);
  } finally {
    server.close();
  }
}

function unescapeHtml(html) {
  return html.replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name]);
}

module.exports = { pageOf, unescapeHtml };
