// The files that an editor has open, each in its project. No fault gets past here: it becomes a line for the user.

import { dirname } from "node:path";
import { isInstalledFile } from "../../../transformer/syntax.js";
import { PACKAGE } from "../../../transformer/typescript.js";
import { formatReports } from "../../engines/report.js";
import { FileCompiler, isCheckable, type Unit } from "../../project/file-compiler.js";
import { normalize } from "../../system/path-forms.js";
import { installed, installMarksFor, nearest } from "../../system/paths.js";
import { SetupError } from "../../system/setup-error.js";
import { readText } from "../../system/text-file.js";

export interface Messages {
  /** Something that the user can mend. */
  warn(text: string): void;
  /** A fault of ours. */
  log(text: string): void;
}

function isChecked(path: string, text: string): boolean {
  return isCheckable(normalize(path), text) && !isInstalledFile(path);
}

function settingsOf(path: string): string[] {
  return ["tsconfig.json", "package.json"].flatMap((name) => nearest(name, dirname(path)) ?? []);
}

export class OpenFiles {
  private readonly compiler = new FileCompiler({ module: "preserve" });
  private readonly texts = new Map<string, string>();
  /** What the user has been told of each file, and need not hear at every keystroke. */
  private readonly warnings = new Map<string, string>();

  constructor(private readonly messages: Messages) {}

  setText(path: string, text: string): void {
    // These keep every offset. Half a surrogate pair cannot be sent to TypeScript 7.
    this.texts.set(path, text.replace(/^\uFEFF/, " ").replace(/\p{Cs}/gu, "\uFFFD"));
    this.guarded(path, () => this.compiler.setText(path, this.texts.get(path)));
  }

  close(path: string): void {
    this.texts.delete(path);
    this.warnings.delete(path);
    this.guarded(path, () => this.compiler.dropText(path));
  }

  /** Takes in what has changed on disk, and gives the directories in which the next change can happen. */
  refresh(): string[] {
    const { workspace } = this.compiler;
    this.guarded("", () => workspace.use(() => workspace.refresh()));
    // An unsaved text still stands, though its file has changed.
    for (const [path, text] of this.texts) this.setText(path, text);
    const paths = [...this.texts].flatMap(([path, text]) => (isChecked(path, text) ? path : []));
    const near = paths.flatMap((path) => [path, ...settingsOf(path)].map(dirname));
    const installs = installMarksFor(near).flatMap((mark) => (mark.endsWith("/") ? mark.slice(0, -1) : []));
    return [...near, ...installs, ...(this.guarded("", () => workspace.use(() => workspace.directories())) ?? [])];
  }

  /** Undefined for a file that is none of ours, and after any fault. */
  ask<Result>(path: string, question: (unit: Unit) => Result): Result | undefined {
    const text = this.texts.get(path);
    if (text === undefined || !isChecked(path, text) || !installed(PACKAGE, dirname(path))) return undefined;
    const answer = (): Result | undefined =>
      this.compiler.open(path, text, (unit) => {
        // Without its options, the answers would be wrong.
        const [fault] = formatReports(unit.project.config.errors, "lines");
        if (fault !== undefined)
          throw new SetupError(`nothing is checked until the tsconfig is mended: ${fault.trim()}`);
        const result = question(unit);
        this.warnings.delete(path);
        return result;
      });
    return this.guarded(path, () => {
      try {
        return answer();
      } catch {
        // Where the compiler's process has died, the second try starts another.
        return answer();
      }
    });
  }

  /** In a monorepo, the package can be found from projects that do not use it. Their faults are none of ours. */
  private usesUs(path: string): boolean {
    return (
      path === "" || [this.texts.get(path), ...settingsOf(path).map(readText)].some((text) => text?.includes(PACKAGE))
    );
  }

  private guarded<Result>(path: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SetupError)) return void this.messages.log(String((error as Error).stack ?? error));
      if (!this.usesUs(path)) return undefined;
      if (![...this.warnings.values()].includes(error.message)) this.messages.warn(error.message);
      return void this.warnings.set(path, error.message);
    }
  }
}
