import { Secret, fmt } from "derive-fmt";

const token = new Secret("hunter2");
fmt`Bearer ${token}`;
fmt`Bearer ${token.expose()} ${token}{:?}`;
