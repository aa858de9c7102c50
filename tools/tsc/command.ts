// One command line of `tsc`, which may run many times.

import { engineFor, explainDeath } from "../engines/choose-engine.js";
import type { Engine } from "../engines/engine.js";
import { holds, LedgerFile, type RunLedger } from "./ledger.js";
import { settingsOf } from "./project-build.js";
import { readRequest, type Refusal, type Request } from "./request.js";
import { Round } from "./round.js";
import { runOnce, type Outcome } from "./run-once.js";
import { isPretty } from "./start.js";
import type { TscProcess } from "./tsc-process.js";

export class TscCommand {
  private readonly engine: Engine;
  private readonly ledgerFile: LedgerFile;
  private ledger: RunLedger | undefined;
  private latest: Round | undefined;

  /** The project's TypeScript is the one that code in `directory` finds. */
  constructor(
    readonly directory: string,
    readonly args: readonly string[],
    private readonly isWatching = false,
  ) {
    this.engine = engineFor(directory);
    this.ledgerFile = new LedgerFile(directory, args, isWatching);
    this.ledger = this.ledgerFile.read();
  }

  /** As the tsconfigs are now. */
  request(): Request | Refusal {
    return readRequest(this.engine, this.args);
  }

  /** Gives `work` a new round, and keeps its ledger. */
  async inRound<Result>(request: Request, work: (round: Round) => Result | Promise<Result>): Promise<Result> {
    const pretty = isPretty(this.directory, request.options.pretty as boolean | undefined);
    const round = new Round(this.engine, request, pretty, this.ledger, this.isWatching);
    try {
      const result = await work(round);
      round.dispose();
      [this.latest, this.ledger] = [round, round.ledger];
      // A tsconfig with errors may come to mean something else without changing, as when its base gets installed.
      const isSound = request.configs.every(({ errors }) => errors.length === 0);
      if (round.isRepeated && isSound) this.ledgerFile.write(this.ledger);
      return result;
    } catch (error) {
      throw explainDeath(error) ?? error;
    }
  }

  run(request: Request, started?: TscProcess): Promise<Outcome> {
    return this.inRound(request, (round) => runOnce(this.directory, this.engine, round, this.args, started));
  }

  /** Whether a source or a tsconfig has changed since the latest round. */
  hasChanged(): boolean {
    const request = this.request();
    if (typeof request === "string" || this.latest === undefined) return true;
    const { configs, projects } = this.latest.ledger;
    const settings = ({ configs: all }: Request): string => all.map(settingsOf).join();
    const hasSameFiles = holds(configs) && Object.values(projects).every(({ inputs }) => holds(inputs));
    return !hasSameFiles || settings(request) !== settings(this.latest.request);
  }

  /** Where such a change can happen. */
  directories(): string[] {
    return this.latest?.directories() ?? [];
  }
}
