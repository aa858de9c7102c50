export interface Options {
  /** A tsconfig file or its directory. By default, each file uses the nearest tsconfig.json, or what that refers to. */
  readonly tsconfig?: string;
}
