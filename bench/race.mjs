import { do_not_optimize, measure } from "mitata";

const ROUNDS = Number(process.env.ROUNDS ?? 15);
const ROUND_NS = 40e6;

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

let loops = 0;

/** Each contender gets a loop of its own, or the call in it would go megamorphic. Reading a character flattens a rope. */
function loopOver(inputs, run) {
  const body = `/* ${loops++} */ return () => {
    let sum = 0;
    for (let index = 0; index < inputs.length; index++) {
      const text = run(inputs[index]);
      sum += text.charCodeAt(text.length >> 1);
    }
    keep(sum);
  };`;
  return new Function("inputs", "run", "keep", body)(inputs, run, do_not_optimize);
}

/** Nanoseconds per input for each contender: the median of rounds in which they take turns. */
export async function race(inputs, contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, run]) => ({ name, loop: loopOver(inputs, run), times: [] }));
  for (let round = -1; round < rounds; round++) {
    for (const { loop, times } of round % 2 === 0 ? entries : entries.toReversed()) {
      const { p50 } = await measure(loop, {
        min_cpu_time: ROUND_NS,
        min_samples: 1,
        warmup_samples: 0,
        gc: false,
        batch_threshold: 0,
      });
      // The first round only warms up.
      if (round >= 0) times.push(p50 / inputs.length);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}
