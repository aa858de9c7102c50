/** Speaks tsserver's protocol, as an editor does. */
function startServer(project) {
  const server = project.start(
    "node",
    "node_modules/typescript/lib/tsserver.js",
    "--disableAutomaticTypingAcquisition",
  );
  let seq = 0;
  const send = (command, args) =>
    server.send(`${JSON.stringify({ seq: ++seq, type: "request", command, arguments: args })}\n`);
  return {
    open: (name, fileContent) => send("open", { file: project.path(name), fileContent }),
    async ask(command, name, args) {
      send(command, name && { file: project.path(name), ...args });
      const text = await server.next(new RegExp(`"request_seq":${seq},.*\\n`));
      return JSON.parse(text.trim().split("\n").at(-1)).body;
    },
  };
}

/** Applies the edits of a code fix, whose places are lines and offsets from 1. */
function applyFix(text, { changes: [{ textChanges }] }) {
  const at = ({ line, offset }) =>
    text
      .split("\n")
      .slice(0, line - 1)
      .join("\n").length +
    (line > 1 ? 1 : 0) +
    offset -
    1;
  return textChanges.reduceRight(
    (result, { start, end, newText }) => result.slice(0, at(start)) + newText + result.slice(at(end)),
    text,
  );
}

module.exports = { applyFix, startServer };
