/** @derive(Debug) */
export default interface Settings {
  port: number;
}
