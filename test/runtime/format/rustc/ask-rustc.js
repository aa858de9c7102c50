const { execFileSync } = require("node:child_process");
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

const PRELUDE = `#![allow(warnings)]
use std::fmt::{Debug, Formatter, Result};
use std::time::Duration;
#[derive(Debug)] struct Pair<'a> { left: &'a dyn Debug, right: &'a dyn Debug }
#[derive(Debug)] struct Wrap<'a>(&'a dyn Debug);
#[derive(Debug)] struct Unit;
struct By<'a>(&'a dyn Fn(&mut Formatter) -> Result);
impl Debug for By<'_> { fn fmt(&self, f: &mut Formatter) -> Result { self.0(f) } }
fn by<'a>(write: &'a dyn Fn(&mut Formatter) -> Result) -> By<'a> { By(write) }
fn list<'a>(items: &'a [&'a dyn Debug]) -> &'a [&'a dyn Debug] { items }
// 0xFF is in no UTF-8 text, so it can end each answer.
fn answer(text: String) { use std::io::Write; let mut out = std::io::stdout(); out.write_all(text.as_bytes()); out.write_all(&[0xFF]); out.flush(); }
`;

/** Gives `[value as TypeScript, spec, what Rust prints]` for each case. */
function askRustc(cases) {
  const functions = cases.map(({ rust, spec }, index) => `fn c${index}() { answer(format!("{:${spec}}", ${rust})); }`);
  const directory = mkdtempSync(join(tmpdir(), "derive-fmt-rustc-"));
  try {
    writeFileSync(
      join(directory, "main.rs"),
      `${PRELUDE}${functions.join("\n")}\nfn main() { ${cases.map((_, index) => `c${index}();`).join("")} }`,
    );
    execFileSync("rustc", ["--edition=2021", "main.rs"], { cwd: directory, stdio: "inherit" });
    const answers = execFileSync(join(directory, "main"), { encoding: "latin1", maxBuffer: 2 ** 28 }).split("\xff");
    return cases.map(({ ts, spec }, index) => [ts, spec, Buffer.from(answers[index], "latin1").toString()]);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

module.exports = { askRustc };
