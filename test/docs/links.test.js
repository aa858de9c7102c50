const { existsSync } = require("node:fs");
const { join, posix } = require("node:path");
const { ROOT } = require("../support/compile.js");
const { PAGES } = require("../support/manual.js");

const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-");

function leadsSomewhere(from, link) {
  const [file, anchor] = link.split("#");
  const target = file === "" ? from : posix.join(posix.dirname(from), file);
  if (anchor === undefined) return existsSync(join(ROOT, target));
  return PAGES.some(({ name, headings }) => name === target && headings.map(anchorOf).includes(anchor));
}

test.each(PAGES)("each link in $name leads somewhere", ({ name, links }) => {
  expect(links.filter((link) => !leadsSomewhere(name, link))).toEqual([]);
});

test("the README lists every page", () => {
  const [readme, ...pages] = PAGES;
  expect(readme.links).toEqual(expect.arrayContaining(pages.map(({ name }) => name)));
});
