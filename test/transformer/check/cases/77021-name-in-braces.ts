import { fmt } from "derive-fmt";

const [price, login, color] = [1.5, { user: "ann" }, "red"];
fmt`{price:.2} and {login:?}`;

fmt`${price}{:.2} and ${login}{:?}; ${color} {color:red} {price} {price:} \{price:.2} {unknown:?} {name:>8}`;
