import { JSDOM } from "jsdom";

export const page: Document = typeof document === "object" ? document : new JSDOM("").window.document;
