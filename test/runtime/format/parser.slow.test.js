const fc = require("fast-check");
const { fmt, format, FormatError } = require("derive-fmt");
const { holds } = require("../../support/seed.js");

const unit = fc.constantFrom(..."{{{}}}:::?#.*$019<^>+-,_xe aé😀\\\n", "{:", "\ud800", "99999");
const template = fc.oneof(fc.string({ unit, maxLength: 14 }), fc.string({ unit: "binary" }));

function givesTextOrFormatError(run, length) {
  let text;
  try {
    text = run();
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError);
    for (const { start, end } of [error, error.fix ?? error])
      expect(0 <= start && start <= end && end <= length).toBe(true);
    return;
  }
  expect(typeof text).toBe("string");
}

test("on any string, format gives text or a FormatError with a range inside it", () => {
  holds(10_000, template, fc.nat(2), (source, count) => {
    givesTextOrFormatError(() => format(source, ...Array(count).fill(1)), source.length);
  });
});

test("so does a tag", () => {
  holds(10_000, fc.array(template, { minLength: 1, maxLength: 3 }), (raw) => {
    givesTextOrFormatError(() => fmt(Object.assign([...raw], { raw }), 1, 2), raw.join("${}").length);
  });
});

test("an argument's text is never read as a template", () => {
  holds(1000, template, (text) => expect(format("{}{name}", text, { name: text }) + fmt`${text}`).toBe(text.repeat(3)));
});
