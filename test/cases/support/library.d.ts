// Types as a library declares them, without any mark.

export interface Schema<Output> {
  readonly output: Output;
  parse(input: unknown): Output;
}
export type Infer<Of extends Schema<unknown>> = Of["output"];
type Shaped<Shape extends Record<string, Schema<unknown>>> = { [Key in keyof Shape]: Infer<Shape[Key]> } & {};
export function object<Shape extends Record<string, Schema<unknown>>>(shape: Shape): Schema<Shaped<Shape>>;
export function of<Output>(): Schema<Output>;

export interface Located {
  start: number;
  end: number;
}
export interface Name extends Located {
  type: "Name";
  text: string;
}
export interface Call extends Located {
  type: "Call";
  callee: AnyNode;
  optional: boolean;
}
export type AnyNode = Name | Call;

export interface Ok<Value> {
  ok: true;
  value: Value;
}
export interface Err<Failure> {
  ok: false;
  error: Failure;
}
export type Result<Value, Failure> = Ok<Value> | Err<Failure>;

export const Colour: { readonly Red: "RED"; readonly Green: "GREEN" };
export type Colour = (typeof Colour)[keyof typeof Colour];
