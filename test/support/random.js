/** A small seeded generator, so that stored cases and benchmark inputs do not change with a library's version. */
function createRandom(seed) {
  let state = seed >>> 0;
  const fraction = () => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  return {
    fraction,
    below,
    chance: (probability) => fraction() < probability,
    pick: (choices) => choices[below(choices.length)],
    list: (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index)),
    bits: (count) =>
      BigInt.asUintN(
        count,
        [0, 0, 0, 0].reduce((value) => (value << 32n) | BigInt(below(2 ** 32)), 0n),
      ),
  };
}

module.exports = { createRandom };
