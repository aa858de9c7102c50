// An ESLint plugin. It reads the file's text and nothing of the parser's, so any parser will do.

import { existsSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import type { Finding, Fix } from "../../../transformer/check/context.js";
import { PACKAGE } from "../../../transformer/typescript.js";
import { fixesOf } from "../../answers/fix-all.js";
import { FileCompiler, isCheckable } from "../../project/file-compiler.js";
import { ownManifest } from "../../system/manifest.js";
import { SetupError } from "../../system/setup-error.js";
import { hasOtherParser, LENIENT_PARSER } from "./parser.js";

interface Fixer {
  replaceTextRange(range: [number, number], text: string): unknown;
}

interface RuleContext {
  readonly filename: string;
  readonly options: readonly { readonly tsconfig?: string }[];
  readonly sourceCode: { readonly text: string; getLocFromIndex(index: number): unknown };
  report(problem: object): void;
}

type Problem = Omit<Finding, "name">;

const compilers = new Map<string | undefined, FileCompiler>();

function findingsOf({ filename, options, sourceCode: { text } }: RuleContext): readonly Problem[] {
  // A block of code inside another file has a path that leads nowhere.
  if (!isCheckable(filename, text) || !isAbsolute(filename) || !existsSync(`${dirname(filename)}/.`)) return [];
  const tsconfig = options[0]?.tsconfig;
  try {
    if (!compilers.has(tsconfig)) compilers.set(tsconfig, new FileCompiler({ module: "preserve", tsconfig }));
    return compilers.get(tsconfig)!.openAnew(filename, text, (unit) => unit.findings()) ?? [];
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return [{ code: 0, severity: "error", start: 0, end: 0, message: error.message }];
  }
}

interface Answer {
  readonly sourceCode: object;
  readonly filename: string;
  readonly text: string;
  readonly tsconfig: string | undefined;
  readonly severity: Finding["severity"];
  readonly problems: readonly Problem[];
}

/** The two rules ask about one file in turn, so what the first has found waits here for the second. */
let waiting: Answer | undefined;

function problemsFor(context: RuleContext, severity: Finding["severity"]): readonly Problem[] {
  const { filename, options, sourceCode } = context;
  const tsconfig = options[0]?.tsconfig;
  const earlier = waiting;
  waiting = undefined;
  // oxlint gives every file the same `sourceCode`.
  const isSameRun =
    earlier?.sourceCode === sourceCode && earlier.filename === filename && earlier.text === sourceCode.text;
  // The second rule needs no option of its own.
  if (isSameRun && earlier.severity !== severity && (tsconfig ?? earlier.tsconfig) === earlier.tsconfig)
    return earlier.problems;
  waiting = { sourceCode, filename, text: sourceCode.text, tsconfig, severity, problems: findingsOf(context) };
  return waiting.problems;
}

function check(context: RuleContext, severity: Finding["severity"]): void {
  const problems = problemsFor(context, severity).filter((each) => each.severity === severity);
  const applying =
    (fix: Fix) =>
    (fixer: Fixer): unknown[] =>
      fix.edits.map((edit) => fixer.replaceTextRange([edit.start, edit.end], edit.text));
  for (const problem of problems) {
    const { code, start, end, message } = problem;
    const fixes = fixesOf(problem);
    const certain = fixes.find(({ isCertain }) => isCertain);
    context.report({
      loc: { start: context.sourceCode.getLocFromIndex(start), end: context.sourceCode.getLocFromIndex(end) },
      // As data, because a linter reads `{{ }}` in a message as a placeholder.
      messageId: "text",
      data: { text: code === 0 ? message : `${message} (TS${code})` },
      suggest: fixes.map((fix) => ({ messageId: "text", data: { text: fix.title }, fix: applying(fix) })),
      ...(certain && { fix: applying(certain) }),
    });
  }
}

/** A linter gives each rule one severity, so warnings have a rule of their own. */
function ruleFor(severity: Finding["severity"], description: string): object {
  return {
    meta: {
      type: "problem",
      docs: { description },
      fixable: "code",
      hasSuggestions: true,
      messages: { text: "{{text}}" },
      schema: [{ type: "object", properties: { tsconfig: { type: "string" } }, additionalProperties: false }],
    },
    create: (context: RuleContext) => ({ Program: () => check(context, severity) }),
  };
}

const meta = { name: PACKAGE, version: ownManifest().version };

// The linters' own types differ by version, and none need be installed.
/* eslint-disable @typescript-eslint/no-explicit-any */
const rules: Record<string, any> = {
  check: ruleFor("error", "Report mistakes in templates and derives, as the compiler does"),
  warnings: ruleFor("warning", "Report what is legal in a template or a mark, but likely a slip"),
};
const configs: {
  recommended: {
    name: string;
    files: string[];
    languageOptions: Record<string, any>;
    plugins: Record<string, any>;
    rules: Record<string, "error" | "warn">;
  };
} = {
  recommended: {
    name: `${PACKAGE}/recommended`,
    // ESLint only lints the kinds of file that some entry names. `**/*` names none, and covers those that others do.
    files: ["**/*.{ts,tsx,mts,cts}", "**/*"],
    get languageOptions() {
      return hasOtherParser() ? {} : { parser: LENIENT_PARSER };
    },
    plugins: {
      get [PACKAGE](): unknown {
        return module.exports as unknown;
      },
    },
    rules: { [`${PACKAGE}/check`]: "error", [`${PACKAGE}/warnings`]: "warn" },
  },
};

export = { meta, rules, configs };
