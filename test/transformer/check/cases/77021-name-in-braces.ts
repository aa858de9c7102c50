import { fmt } from "derive-fmt";

const [price, login, color] = [1.5, { user: "ann" }, "red"];
fmt`{price:.2} and {login:?}`;

fmt`${price}{:.2} and ${login}{:?}; ${color} {color:red} {price} {price:} \{price:.2} {unknown:?} {name:>8}`;

export const guest = "ann";
fmt`hello {guest}`;
export const quiet = [fmt`${1} {guest}`, fmt`hello {other} {{guest}} \{guest} \${guest}`];
