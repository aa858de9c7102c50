// Each kind of mistake, by name. Codes are public, and never change their meaning.

export interface Mistake {
  readonly code: number;
  /** A warning is for what is legal but likely a slip. It never fails a build, and uncompiled code never throws it. */
  readonly severity: "error" | "warning";
  /** Whether it may come with a fix. A "certain" one has one meaning, so a tool may apply it unasked. */
  readonly fix: "none" | "offered" | "certain";
}

export const MISTAKES = {
  // Templates
  prettyFlagAfterType: { code: 77001, severity: "error", fix: "certain" },
  unknownType: { code: 77002, severity: "error", fix: "certain" },
  unclosedSpec: { code: 77003, severity: "error", fix: "offered" },
  fillWithoutAlignment: { code: 77004, severity: "error", fix: "offered" },
  pointWithoutPrecision: { code: 77005, severity: "error", fix: "none" },
  countTooLarge: { code: 77006, severity: "error", fix: "none" },
  straySpec: { code: 77007, severity: "error", fix: "offered" },
  partsOutOfOrder: { code: 77008, severity: "error", fix: "certain" },
  misplacedHole: { code: 77009, severity: "error", fix: "none" },
  flagBeforeElementSpec: { code: 77010, severity: "error", fix: "none" },
  invalidEscape: { code: 77011, severity: "error", fix: "offered" },
  strayClosingBrace: { code: 77012, severity: "error", fix: "offered" },
  malformedPlaceholder: { code: 77013, severity: "error", fix: "offered" },
  missingArgument: { code: 77014, severity: "error", fix: "none" },
  unusedArgument: { code: 77015, severity: "error", fix: "offered" },
  missingName: { code: 77016, severity: "error", fix: "offered" },
  nestedBraces: { code: 77017, severity: "error", fix: "certain" },
  specWithoutColon: { code: 77018, severity: "warning", fix: "offered" },
  widthAsFill: { code: 77019, severity: "warning", fix: "offered" },
  strayText: { code: 77020, severity: "warning", fix: "offered" },
  nameInBraces: { code: 77021, severity: "warning", fix: "offered" },
  useInMarkup: { code: 77022, severity: "warning", fix: "none" },
  countByName: { code: 77023, severity: "error", fix: "offered" },

  // Types
  noDisplay: { code: 77101, severity: "error", fix: "offered" },
  noTrait: { code: 77102, severity: "error", fix: "offered" },
  unsuitableFlag: { code: 77103, severity: "error", fix: "offered" },
  countIsNoNumber: { code: 77104, severity: "error", fix: "none" },
  textIsCut: { code: 77105, severity: "warning", fix: "offered" },
  objectTag: { code: 77106, severity: "error", fix: "certain" },
  untaggedNoDisplay: { code: 77107, severity: "error", fix: "offered" },
  unawaited: { code: 77108, severity: "warning", fix: "offered" },
  errorWithoutMessage: { code: 77109, severity: "warning", fix: "offered" },

  // derive
  unknownOption: { code: 77201, severity: "error", fix: "offered" },
  badOption: { code: 77202, severity: "error", fix: "none" },
  unknownField: { code: 77203, severity: "error", fix: "offered" },
  derivedDisplay: { code: 77204, severity: "error", fix: "none" },
  notDerivable: { code: 77205, severity: "error", fix: "none" },
  debugWithoutDerive: { code: 77206, severity: "error", fix: "offered" },
  notAField: { code: 77207, severity: "error", fix: "none" },
  toStringWithoutDisplay: { code: 77208, severity: "error", fix: "none" },
  badTransparent: { code: 77209, severity: "error", fix: "none" },
  debugDerivedAndWritten: { code: 77210, severity: "error", fix: "none" },
  unfitMask: { code: 77211, severity: "error", fix: "none" },
  takenName: { code: 77212, severity: "warning", fix: "none" },
  missingDebug: { code: 77301, severity: "error", fix: "offered" },

  // Marks on types
  badMark: { code: 77401, severity: "error", fix: "offered" },
  redactMark: { code: 77402, severity: "error", fix: "none" },
  idleMark: { code: 77403, severity: "warning", fix: "offered" },
} as const satisfies Record<string, Mistake>;

export type MistakeName = keyof typeof MISTAKES;
