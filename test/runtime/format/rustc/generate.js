// Makes seeded cases, each a value and a spec written both as Rust and as TypeScript.
// It steers clear of the documented differences from Rust and of nothing else; each such place says so.

const { createRandom } = require("../../../support/random.js");

const CHARACTERS = [..."abcXYZ 019'\"\\\n\t\r\0{}$`é漢😀\x1b\x7f\xa0\xad\u0301\u200b\u2028\ufeff"];

function bitsOf(number) {
  return new BigUint64Array(Float64Array.of(number).buffer)[0];
}

/** A difference: where two shortest decimals are equally near, Rust may pick the other. */
function hasTwoShortest(number) {
  const digits = (text) => text.replace(/^-|\.|e.*/g, "");
  const exact = digits(number.toExponential(99)).replace(/0+$/, "");
  return exact.length === digits(number.toExponential()).length + 1 && exact.endsWith("5");
}

function createGenerator(seed) {
  const { fraction, below, chance, pick, list, bits } = createRandom(seed);

  function spec(types, { numeric = true, precision = true, width = true } = {}) {
    const align = width && chance(0.4) ? pick(["", "", "*", "0", "é", "😀", "<", " "]) + pick(["<", "^", ">"]) : "";
    const flags =
      (numeric && chance(0.2) ? "+" : "") + (chance(0.3) ? "#" : "") + (numeric && width && chance(0.25) ? "0" : "");
    const decimals = precision && chance(0.5) ? `.${chance(0.9) ? below(8) : below(40)}` : "";
    return align + flags + (width && chance(0.6) ? 1 + below(24) : "") + decimals + pick(types);
  }

  function floatNumber() {
    const number = pick([
      () => new Float64Array(BigUint64Array.of(bits(64)).buffer)[0],
      () => below(20000) / pick([2, 4, 8, 16, 1024]),
      () => (below(20000) + 0.5) / 10 ** below(6),
      () => fraction() * 10 ** (below(44) - 20),
      () => below(1e6) / 100,
      () => pick([0, NaN, 1e-4, 1e-5, 1e16, 1e21, 1e-7, 9.5, 99.95, 0.5, 5e-324, Number.MAX_VALUE, 2 ** 53, 0.1 + 0.2]),
    ])();
    // Differences: infinity, and the sign of zero.
    if (Math.abs(number) === Infinity || (!Number.isNaN(number) && hasTwoShortest(number))) return floatNumber();
    return number !== 0 && chance(0.3) ? -number : number;
  }

  /** A difference: Debug of a whole float has no `.0`. */
  function float(allowsWhole) {
    const number = floatNumber();
    if (!allowsWhole && Number.isInteger(number) && Math.abs(number) < 1e16) return float(allowsWhole);
    return { rust: `f64::from_bits(${bitsOf(number)})`, ts: `${number}` };
  }

  /** A difference: a negative number has no two's complement. */
  function integer(allowsNegative) {
    const isBig = chance(0.3);
    const value = bits(1 + below(isBig ? 126 : 53)) * (allowsNegative && chance(0.3) ? -1n : 1n);
    return { rust: `${value}i128`, ts: `${value}${isBig ? "n" : ""}` };
  }

  function string() {
    const anyCharacter = () => String.fromCodePoint(pick([below(0xd800), 0xe000 + below(0x12000)]));
    const characters = list(8, () => (chance(0.1) ? anyCharacter() : pick(CHARACTERS)));
    const literal = `"${characters.map((text) => (/[\w ]/.test(text) ? text : `\\u{${text.codePointAt(0).toString(16)}}`)).join("")}"`;
    return { rust: literal, ts: literal };
  }

  function duration() {
    const nanos = pick([
      bits(1 + below(62)),
      BigInt(below(2000)) * 10n ** BigInt(below(10)),
      10n ** BigInt(below(12)) - 1n,
    ]);
    return { rust: `Duration::from_nanos(${nanos})`, ts: `Duration.fromNanos(${nanos}n)` };
  }

  const both = (items, separator) => ({
    rust: items.map(({ rust }) => rust).join(separator),
    ts: items.map(({ ts }) => ts).join(separator),
  });

  function builder(inner) {
    const [kind, name] = pick([
      ["Struct", '"S"'],
      ["Tuple", '"T"'],
      ["Tuple", '""'],
      ["List", ""],
      ["Set", ""],
      ["Map", ""],
    ]);
    const calls = list(3, (index) => {
      const { rust, ts } = inner();
      const key = kind === "Map" ? inner() : undefined;
      const method = kind === "Struct" || kind === "Tuple" ? "field" : "entry";
      const label = kind === "Struct" ? `"f${index}", ` : "";
      return {
        rust: `.${method}(${key ? `&${key.rust}, ` : label}&${rust})`,
        ts: `.${method}(${key ? `${key.ts}, ` : label}${ts})`,
      };
    });
    const { rust, ts } = both(calls, "");
    const isPartial = chance(0.25);
    return {
      rust: `by(&|f| f.debug_${kind.toLowerCase()}(${name})${rust}.${isPartial ? "finish_non_exhaustive" : "finish"}())`,
      ts: `by((f) => f.debug${kind}(${name})${ts}.${isPartial ? "finishNonExhaustive" : "finish"}())`,
    };
  }

  function compound(depth, leaves) {
    const inner = () => (depth > 0 && chance(0.35) ? compound(depth - 1, leaves) : pick(leaves)());
    return pick([
      () => builder(inner),
      () => builder(inner),
      () => {
        const items = list(3, inner);
        return { rust: `list(&[${items.map(({ rust }) => `&${rust}`).join(", ")}])`, ts: `[${both(items, ", ").ts}]` };
      },
      () => {
        const [left, right] = [inner(), inner()];
        return {
          rust: `(Pair { left: &${left.rust}, right: &${right.rust} })`,
          ts: `new Pair(${left.ts}, ${right.ts})`,
        };
      },
      () => {
        const { rust, ts } = inner();
        return { rust: `Wrap(&${rust})`, ts: `new Wrap(${ts})` };
      },
    ])();
  }

  const boolean = () => ((text) => ({ rust: text, ts: text }))(`${chance(0.5)}`);
  const unit = () => ({ rust: "Unit", ts: "new Unit()" });
  const text = { numeric: false };

  const KINDS = [
    () => [float(true), spec(["", "", "e", "E"])],
    () => [float(true), spec([""])],
    () => [float(false), spec(["?"])],
    // A difference: a precision on an integer adds decimals.
    () => [integer(true), spec(["", "?"], { precision: false })],
    () => [integer(false), spec(["x", "X", "o", "b", "x?", "X?"], { precision: false })],
    () => [integer(true), spec(["e", "E"])],
    () => [string(), spec([""], text)],
    // Differences: a lone string is padded under Debug, and a boolean is never cut.
    () => [string(), spec(["?"], { ...text, width: false })],
    () => [boolean(), spec(["", "?"], { ...text, precision: false })],
    () => [duration(), spec(["?"])],
    () => [compound(2, [() => float(false), string, duration, unit]), spec(["?"])],
    () => [
      compound(2, [() => integer(false), () => float(false), string, unit]),
      spec(["?", "x?", "X?"], { precision: false }),
    ],
    // A difference: a nested boolean is not padded.
    () => [compound(3, [() => integer(true), boolean, string, unit]), pick(["?", "#?"])],
  ];
  return () => {
    const [value, written] = pick(KINDS)();
    return { ...value, spec: written };
  };
}

function generate(seed, count) {
  return Array.from({ length: count }, createGenerator(seed));
}

module.exports = { generate };
