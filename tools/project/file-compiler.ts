// For the tools that take one file at a time: bundlers, loaders, Jest, the linter and `expand`.

import type * as ts from "typescript";
import { analyze } from "../../transformer/analyses.js";
import { isError, type Finding } from "../../transformer/check/context.js";
import { reportedFindings } from "../../transformer/diagnostics.js";
import { rewriteOf } from "../../transformer/emit/rewrite.js";
import { mayHaveMarks } from "../../transformer/marks/comments.js";
import { isComponent, userPath } from "../../transformer/syntax.js";
import { PACKAGE } from "../../transformer/typescript.js";
import type { Config, Engine, Emitted, Overrides } from "../engines/engine.js";
import { needsLowering, needsTypesToStrip } from "../engines/isolation.js";
import { CompileError, type Report } from "../engines/report.js";
import { composed, standalone, withoutMapComment } from "../engines/source-maps.js";
import { toText } from "../engines/to-text.js";
import { normalize } from "../system/path-forms.js";
import { locateConfig } from "../system/paths.js";
import { isComponentPath, scriptOf, type Script } from "./components.js";
import { usesInMarkup } from "./markup-uses.js";
import { ourReports } from "./our-reports.js";
import type { Project } from "./project.js";
import { Workspace } from "./workspace.js";

/** The JavaScript that a tool wants. */
export interface Format {
  /** Under `"preserve"` a later tool compiles imports and JSX. */
  readonly module: "preserve" | "commonjs" | "esnext";
  /** Whether no later tool lowers the syntax to the tsconfig's `target`. */
  readonly keepsTarget?: boolean;
  /** Whether `import()` stays as it is in CommonJS. */
  readonly keepsImportCalls?: boolean;
  readonly tsconfig?: string | undefined;
}

/** After such a pause, a tsconfig may have changed or a file been added. */
const IDLE_MS = 1000;
const UNSET = ["outFile", "rootDir", "declarationDir", "mapRoot", "sourceRoot", "tsBuildInfoFile"];
const OFF = [
  "noEmit",
  "noEmitOnError",
  "emitDeclarationOnly",
  "declaration",
  "declarationMap",
  "isolatedDeclarations",
  "composite",
  "incremental",
  "inlineSourceMap",
  "emitBOM",
  "rewriteRelativeImportExtensions",
];
const JSX_PRAGMA = /@jsx(?:ImportSource|Runtime|Frag)?\s+[^\s*]+/g;

/** They only count in the comments above the first statement. */
function jsxPragmasOf(file: ts.SourceFile): string[] {
  return file.text.slice(0, file.statements[0]?.getStart()).match(JSX_PRAGMA) ?? [];
}

/** Options under which any file can be emitted alone, into memory, with the meaning that its own compiler gives it. */
function overridesFor({ module, keepsTarget }: Format, { options }: Config, { ts, version }: Engine): Overrides {
  const { JsxEmit, ModuleKind, ScriptTarget } = ts;
  // TypeScript 5 takes these defaults from the options that are replaced here.
  const isOld = version.startsWith("5.");
  const isForNode = (options.module ?? ModuleKind.None) >= ModuleKind.Node16;
  const target = options.target ?? (isOld && !isForNode ? ScriptTarget.ES5 : ScriptTarget.ES2022);
  const keepsJsx = options.jsx === undefined || options.jsx === JsxEmit.Preserve || options.jsx === JsxEmit.ReactNative;
  return {
    ...Object.fromEntries([
      ...UNSET.map((name) => [name, null] as const),
      ...OFF.map((name) => [name, false] as const),
    ]),
    // Nothing is written, but an output must not have the name of an input.
    outDir: "/derive-fmt-unwritten",
    module: module === "preserve" && ModuleKind.Preserve === undefined ? "esnext" : module,
    moduleResolution: "bundler",
    ...(isOld && { esModuleInterop: options.esModuleInterop ?? isForNode }),
    // ES2022 is the newest target at which TypeScript still lowers standard decorators, which some tools do not.
    ...(!(keepsTarget && (options.target ?? ScriptTarget.ES2022) < ScriptTarget.ES2022) && { target: "es2022" }),
    useDefineForClassFields: options.useDefineForClassFields ?? target >= ScriptTarget.ES2022,
    ...(options.lib === undefined && { lib: ["esnext", "dom", "dom.iterable"] }),
    // Another tool may compile the files that import this one's `const enum`.
    preserveConstEnums: true,
    sourceMap: true,
    inlineSources: true,
    // Bundlers and coverage tools read comments.
    removeComments: false,
    ...(module === "preserve" ? { jsx: "preserve" } : keepsJsx && { jsx: "react-jsx" }),
    ...(module === "commonjs" && { verbatimModuleSyntax: false }),
  };
}

/** One file, in its project. */
export class Unit {
  constructor(
    readonly project: Project,
    readonly file: ts.SourceFile,
    /** The file's, or that of the component whose scripts it is. */
    private readonly text: string,
    readonly format: Format,
  ) {}

  /** A use may have nothing to compile now, and come to have it when a type changes. */
  get hasUses(): boolean {
    return analyze(this.project.program().compilation, this.file).hasUses || this.hasWork;
  }

  /** Whether there is something to compile, or a mistake to report. */
  get hasWork(): boolean {
    const { plans, findings } = analyze(this.project.program().compilation, this.file);
    return plans.size > 0 || findings.some(isError);
  }

  /** The user's other files that its output depends on: sources, tsconfigs and package.json files. */
  inputs(): string[] {
    return this.project.dependencies.inputsOf(this.file.fileName);
  }

  /** The same for a tool whose cache is on disk, and so outlives an install. Each installed package has its package.json. */
  inputsWithPackages(): string[] {
    return [...this.inputs(), ...this.project.dependencies.packages()];
  }

  /** Syntax errors, or else ours. Other type errors are for `tsc`. */
  errors(): Report[] {
    const program = this.project.program();
    // It is about to be compiled, so the one look at it makes its plans too.
    analyze(program.compilation, this.file);
    const syntaxErrors = program.syntaxErrors(this.file);
    return syntaxErrors.length > 0 ? syntaxErrors : ourReports(program.compilation, this.file);
  }

  get parses(): boolean {
    return this.project.program().syntaxErrors(this.file).length === 0;
  }

  /** Ours, with their fixes. None while the file does not parse. */
  findings(): Finding[] {
    if (!this.parses) return [];
    const { compilation } = this.project.program();
    const inMarkup = isComponent(this.file.fileName) ? usesInMarkup(compilation.ts, this.file, this.text) : [];
    return [...reportedFindings(compilation, this.file, "all"), ...inMarkup];
  }

  checked(): this {
    const errors = this.errors();
    if (errors.length > 0) throw new CompileError(errors);
    return this;
  }

  javaScript(): Emitted {
    const { file } = this;
    const output = this.inFormat(this.project.program().emit(file, this.format.keepsImportCalls === true));
    // TypeScript drops the comments above an import that it drops, and puts its helpers above the rest.
    const pragmas = this.format.module === "preserve" ? jsxPragmasOf(file) : [];
    const emitted = pragmas.length > 0 ? this.project.engine.parse([{ path: "/emitted.jsx", text: output.code }]) : [];
    const lost = pragmas.filter((pragma) => !emitted.flatMap(jsxPragmasOf).includes(pragma));
    return standalone(
      output,
      file.fileName,
      output.code.startsWith("#!") ? "" : lost.map((pragma) => `/** ${pragma} */`).join(" "),
    );
  }

  /** The compiler makes an ES module of an `.mts` file under any options. Jest may want CommonJS all the same. */
  private inFormat(output: Emitted): Emitted {
    if (this.format.module !== "commonjs" || !/\.m[jt]s$/.test(this.file.fileName)) return output;
    const { engine, config } = this.project;
    const { code, map } = engine.toCommonJs(withoutMapComment(output.code), config.options.esModuleInterop);
    return { code, map: composed(map, output.map, output.map) };
  }

  /** The user's own text with our uses rewritten, unless a tool that only strips types could not take that. If nothing changes, the map is empty. */
  typeScript(): Emitted {
    const { file } = this;
    const { compilation } = this.project.program();
    if (!isComponent(file.fileName) && (needsLowering(compilation, file) || needsTypesToStrip(compilation, file))) {
      return this.javaScript();
    }
    const { ts } = compilation;
    const { plans } = analyze(compilation, file);
    if (plans.size === 0) return { code: this.text, map: "" };
    const edited = toText(ts, file, rewriteOf(ts, file, plans), false, this.text);
    return { code: edited.code, map: edited.map(userPath(file.fileName)) };
  }
}

export class FileCompiler {
  readonly workspace: Workspace;
  private readonly configPath: string | undefined;
  private lastOpened = Date.now();

  constructor(private readonly format: Format) {
    this.workspace = new Workspace((config, engine) => overridesFor(format, config, engine));
    this.configPath = format.tsconfig === undefined ? undefined : locateConfig(format.tsconfig);
  }

  /** `text` stands in for what is on disk. Undefined if there is neither, and for a component without TypeScript. */
  setText(name: string, text: string | undefined): { script: Script; whole: string } | undefined {
    const path = normalize(name);
    const whole = text?.replace(/^\uFEFF/, "") ?? this.workspace.files.textOf(path);
    if (whole === undefined) return undefined;
    const script = isComponentPath(path) ? scriptOf(path, whole) : { path, text: whole };
    if (script !== undefined) this.workspace.files.setText(script.path, script.text);
    return script && { script, whole };
  }

  /** For a file that an editor has closed, saved or not. */
  dropText(name: string): void {
    this.workspace.files.dropText(normalize(name));
    // A component's script is a file of its own.
    this.setText(name, undefined);
  }

  /** Undefined where `setText` gives that. */
  open<Result>(name: string, text: string | undefined, work: (unit: Unit) => Result): Result | undefined {
    const { workspace } = this;
    return workspace.use(() => {
      const { script, whole } = this.setText(name, text) ?? {};
      if (script === undefined) return undefined;
      const project = workspace.projectOf(script.path, this.configPath);
      if (/\.[cm]?jsx?$/.test(name)) project.allowJavaScript();
      return work(new Unit(project, project.sourceFile(script.path), whole!, this.format));
    });
  }

  /** For a tool that lives on, and does not say when a new run begins or what has changed. */
  openAnew<Result>(name: string, text: string | undefined, work: (unit: Unit) => Result): Result | undefined {
    const { workspace } = this;
    try {
      if (Date.now() - this.lastOpened > IDLE_MS) workspace.use(() => workspace.refresh());
      this.open(name, text, (unit) => workspace.files.refresh(unit.inputs()));
      return this.open(name, text, work);
    } finally {
      this.lastOpened = Date.now();
    }
  }
}

/** False for text that cannot have a use: it imports nothing, and has nothing for `missingDebug` or `untagged`. */
export function mayHaveUses(text: string): boolean {
  return /\b(import|require|class)\b|\$\{|\+/.test(text) || mayHaveMarks(text);
}

/** Whether an editor or a linter should look at the file. JavaScript costs a program of its own, so it must name us. */
export function isCheckable(path: string, text: string): boolean {
  if (/\.[cm]?jsx?$/.test(path)) return text.includes(PACKAGE);
  return (/\.([cm]?ts|tsx)$/.test(path) || isComponentPath(path)) && mayHaveUses(text);
}
