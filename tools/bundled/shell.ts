export { parse } from "shell-quote";
