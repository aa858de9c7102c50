import { do_not_optimize, measure } from "mitata";

const ROUNDS = Number(process.env.ROUNDS ?? 21);
const WARM_UP_ROUNDS = 2;
const ROUND = { min_cpu_time: 20e6, min_samples: 1, warmup_samples: 0, gc: false, batch_threshold: 0 };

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

/** A function that runs one round and gives the nanoseconds per input. */
function timerOf(inputs, contender) {
  if (contender.inputs) return timerOf(contender.inputs, contender.run);
  if (typeof contender !== "function") return contender.timeRound;
  const loop = loopOver(inputs, contender);
  return async () => (await measure(loop, ROUND)).avg / inputs.length;
}

/**
 * A contender is a function of one input, such a function with inputs of its own, or another program with a `timeRound` of its own.
 * The contenders take turns in short rounds. For each: its median nanoseconds per input, and the median of its time
 * over the first contender's in the same round, which a machine whose speed drifts does not disturb.
 */
export async function race(inputs, contenders, rounds = ROUNDS) {
  const entries = Object.entries(contenders).map(([name, contender]) => ({
    name,
    timeRound: timerOf(inputs, contender),
    times: [],
  }));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const { timeRound, times } of round % 2 === 0 ? entries : entries.toReversed()) {
      const time = await timeRound();
      if (round >= 0) times.push(time);
    }
  }
  const summary = (times) => ({
    nanoseconds: median(times),
    ratio: median(times.map((time, round) => time / entries[0].times[round])),
  });
  return Object.fromEntries(entries.map(({ name, times }) => [name, summary(times)]));
}
