const fc = require("fast-check");
const { Duration, fmt } = require("derive-fmt");
const { holds } = require("../../support/seed.js");

const decimal = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, places]) => Number(`${digits}e-${places}`));
const number = fc.oneof(fc.double(), decimal);

test("Number() gives every number back: from a bare hole all but -0, and from Debug and `e` all", () => {
  holds(10_000, number, (value) => {
    expect([fmt`${value}`, fmt`${value}{:?}`, fmt`${value}{:e}`].map(Number)).toEqual([
      value === 0 ? 0 : value,
      value,
      value,
    ]);
  });
});

test("the quick digits of a result of arithmetic, and of its neighbours, are JavaScript's", () => {
  const bits = new DataView(new ArrayBuffer(8));
  holds(
    20_000,
    fc.integer({ min: 1e8, max: 2 ** 31 - 1 }),
    fc.integer({ min: 1, max: 1e8 }),
    fc.nat(12),
    fc.bigInt(-1n, 1n),
    (a, b, places, step) => {
      bits.setFloat64(0, Number((a / b).toFixed(places)));
      bits.setBigInt64(0, bits.getBigInt64(0) + step);
      const values = [a / b, bits.getFloat64(0), a / 2 ** (places + 5)];
      expect(fmt`${values}{:?}`).toBe(`[${values.join(", ")}]`);
    },
  );
});

test("in the range where neither has an exponent, a number's text is JavaScript's", () => {
  holds(10_000, number, (value) => {
    fc.pre(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e16);
    expect(fmt`${value} ${[value]}{:?}`).toBe(`${value} [${value}]`);
  });
});

test("fixed digits are those of toFixed, which is exact too, wherever there is no tie", () => {
  holds(10_000, fc.oneof(decimal, fc.double({ min: 1e-9, max: 1e18, noNaN: true })), fc.nat(20), (value, precision) => {
    fc.pre(!/^50*$/.test(value.toFixed(100).split(".")[1].slice(precision)));
    expect(fmt`${value}{:.${precision}}`).toBe(value.toFixed(precision));
  });
});

test("a Duration is read back whole from Debug, and to its last digit from Display", () => {
  holds(3000, fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n }), fc.nat(15), (nanos, shift) => {
    const duration = Duration.fromNanos(nanos / 10n ** BigInt(shift));
    expect(Duration.parse(fmt`${duration}{:?}`).asNanos()).toBe(duration.asNanos());
    const rounded = Duration.parse(fmt`${duration}`);
    expect(fmt`${rounded}`).toBe(fmt`${duration}`);
    expect(Duration.parse(fmt`${duration}{:#}`).asNanos()).toBe(rounded.asNanos());
  });
});
