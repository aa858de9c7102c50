// Kinds of value from real libraries and from the platform. Each is made from a number: twice from 1 for an equal pair,
// and from 1 and 2 for a different one.

import * as crypto from "node:crypto";
import { EventEmitter } from "node:events";
import { BlockList, SocketAddress } from "node:net";
import * as util from "node:util";
import assert from "node:assert";

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}
const after = (value, change) => (change(value), value);
const day = (n) => `2026-01-0${n}`;

/** By package: a function from its exports to its kinds of value. */
export const LIBRARIES = {
  "@angular/core": ({ signal, computed, InjectionToken }) => ({
    signal: (n) => signal({ n }),
    computed: (n) =>
      after(
        computed(() => n),
        (read) => read(),
      ),
    InjectionToken: (n) => new InjectionToken(`t${n}`),
  }),
  "@internationalized/date": ({ parseDate, parseZonedDateTime, Time }) => ({
    CalendarDate: (n) => parseDate(day(n)),
    ZonedDateTime: (n) => parseZonedDateTime(`${day(n)}T00:00[Europe/Paris]`),
    Time: (n) => new Time(n),
  }),
  "@js-joda/core": ({ LocalDate, Duration, ZonedDateTime }) => ({
    LocalDate: (n) => LocalDate.parse(day(n)),
    Duration: (n) => Duration.ofHours(n),
    ZonedDateTime: (n) => ZonedDateTime.parse(`${day(n)}T00:00Z`),
  }),
  "@js-temporal/polyfill": ({ Temporal }) => ({
    PlainDate: (n) => Temporal.PlainDate.from(day(n)),
    Duration: (n) => Temporal.Duration.from({ hours: n }),
  }),
  "@preact/signals-core": ({ signal }) => ({ signal: (n) => signal([n]) }),
  axios: ({ AxiosHeaders, AxiosError }) => ({
    AxiosHeaders: (n) => new AxiosHeaders({ a: `${n}` }),
    AxiosError: (n) => new AxiosError("failed", `E${n}`),
  }),
  "big.js": ({ default: Big }) => ({ Big: (n) => new Big(n) }),
  "bignumber.js": ({ default: BigNumber }) => ({ BigNumber: (n) => new BigNumber(n) }),
  "bn.js": ({ default: BN }) => ({ BN: (n) => new BN(n) }),
  bson: ({ ObjectId, Decimal128, UUID, Timestamp, Binary }) => ({
    ObjectId: (n) => new ObjectId(`${n}`.repeat(24)),
    Decimal128: (n) => Decimal128.fromString(`${n}.5`),
    UUID: (n) => new UUID(`${n}`.repeat(32)),
    Timestamp: (n) => new Timestamp({ t: 1, i: n }),
    Binary: (n) => new Binary(Uint8Array.of(n)),
  }),
  cheerio: ({ load }) => ({ node: (n) => load(`<p>${n}</p>`)("p")[0] }),
  color: ({ default: Color }) => ({ Color: (n) => Color.rgb(n, 0, 0) }),
  "colorjs.io": ({ default: Color }) => ({ Color: (n) => new Color("srgb", [n / 4, 0, 0]) }),
  "cron-parser": ({ CronExpressionParser, CronDate }) => ({
    CronExpression: (n) => CronExpressionParser.parse(`${n} * * * *`, { currentDate: new Date(0) }),
    CronDate: (n) => new CronDate(new Date(n)),
  }),
  "currency.js": ({ default: currency }) => ({ currency: (n) => currency(n) }),
  dayjs: ({ default: dayjs }) => ({ Dayjs: (n) => dayjs(n) }),
  "decimal.js": ({ default: Decimal }) => ({ Decimal: (n) => new Decimal(n) }),
  denque: ({ default: Denque }) => ({ Denque: (n) => new Denque([n]) }),
  effect: effectValues,
  "effect-3": effectValues,
  ethers: ({ FixedNumber, Signature, Interface, Network, SigningKey }) => ({
    FixedNumber: (n) => FixedNumber.fromValue(n),
    Signature: (n) => Signature.from({ r: `0x${`${n}`.repeat(64)}`, s: `0x${"1".repeat(64)}`, v: 27 }),
    Interface: (n) => new Interface([`function f${n}(uint a)`]),
    Network: (n) => new Network("net", n),
    SigningKey: (n) => new SigningKey(`0x${`${n}`.repeat(64)}`),
  }),
  eventemitter3: ({ EventEmitter }) => ({ EventEmitter: (n) => new EventEmitter().on(`e${n}`, thrownBy) }),
  "fp-ts": ({ default: { option, either } }) => ({ some: (n) => option.some({ n }), left: (n) => either.left([n]) }),
  "fraction.js": ({ default: Fraction }) => ({ Fraction: (n) => new Fraction(n, 3) }),
  graphql: ({ parse, GraphQLError }) => ({
    document: (n) => parse(`{ a${n} }`),
    GraphQLError: (n) => new GraphQLError("bad", { path: [n] }),
  }),
  immer: ({ produce }) => ({ result: (n) => produce({ a: [] }, (draft) => void draft.a.push(n)) }),
  immutable: ({ List, Map, OrderedMap, Set, Record, Stack, fromJS }) => {
    const Point = Record({ x: 0 });
    return {
      "List of numbers": (n) => List([n]),
      "List of objects": (n) => List([{ a: n }]),
      Map: (n) => Map({ a: n }),
      OrderedMap: (n) => OrderedMap({ a: { n } }),
      Set: (n) => Set([n]),
      Record: (n) => Point({ x: n }),
      Stack: (n) => Stack([[n]]),
      fromJS: (n) => fromJS({ a: [{ n }] }),
    };
  },
  "ip-address": ({ Address4, Address6 }) => ({
    Address4: (n) => new Address4(`10.0.0.${n}`),
    Address6: (n) => new Address6(`::${n}`),
  }),
  "ipaddr.js": ({ default: ipaddr }) => ({ IPv4: (n) => ipaddr.parse(`10.0.0.${n}`) }),
  joi: ({ default: Joi }) => ({
    schema: (n) => Joi.number().min(n),
    ValidationError: (n) => Joi.string().validate(n).error,
  }),
  "js-sdsl": ({ OrderedMap, LinkList }) => ({
    OrderedMap: (n) => new OrderedMap([[1, n]]),
    LinkList: (n) => new LinkList([n]),
  }),
  "libphonenumber-js": ({ parsePhoneNumber }) => ({ PhoneNumber: (n) => parsePhoneNumber(`+1213373425${n}`) }),
  long: ({ default: Long }) => ({ Long: (n) => Long.fromNumber(n * 1e10) }),
  "lru-cache": ({ LRUCache }) => ({ LRUCache: (n) => new LRUCache({ max: 3 }).set("a", n) }),
  luxon: ({ DateTime, Duration, Interval }) => ({
    DateTime: (n) => DateTime.fromISO(day(n), { zone: "Europe/Paris" }),
    Duration: (n) => Duration.fromObject({ hours: n }),
    Interval: (n) => Interval.after(DateTime.utc(2026), { days: n }),
  }),
  "magic-string": ({ default: MagicString }) => ({ MagicString: (n) => new MagicString("abc").appendLeft(1, `${n}`) }),
  mathjs: ({ complex, matrix, unit, parse }) => ({
    Complex: (n) => complex(n, 1),
    Matrix: (n) => matrix([[n]]),
    Unit: (n) => unit(n, "m"),
    Node: (n) => parse(`x + ${n}`),
  }),
  mime: ({ Mime }) => ({ Mime: (n) => new Mime({ "a/b": [`e${n}`] }) }),
  minimatch: ({ Minimatch }) => ({ Minimatch: (n) => new Minimatch(`a/*.+(b|${n})`) }),
  mnemonist: ({ Heap, Trie, LRUCache }) => ({
    Heap: (n) => Heap.from([n]),
    Trie: (n) => Trie.from([`a${n}`]),
    LRUCache: (n) => after(new LRUCache(2), (cache) => cache.set("a", n)),
  }),
  mobx: ({ observable }) => ({
    object: (n) => observable({ n }),
    array: (n) => observable([n]),
    map: (n) => observable.map({ n }),
    box: (n) => observable.box(n),
  }),
  moment: ({ default: moment }) => ({ Moment: (n) => moment.utc(n), Duration: (n) => moment.duration(n) }),
  mongoose: ({ default: mongoose }) => {
    const User = mongoose.model("User", new mongoose.Schema({ n: Number, tags: [String] }, { _id: false }));
    return { document: (n) => new User({ n, tags: ["a"] }) };
  },
  neverthrow: ({ ok, err }) => ({ ok: (n) => ok({ n }), err: (n) => err(new Error(`${n}`)) }),
  "p-queue": ({ default: PQueue }) => ({ PQueue: (n) => new PQueue({ concurrency: n }) }),
  "path-to-regexp": ({ parse }) => ({ TokenData: (n) => parse(`/a/:b${n}`) }),
  postcss: ({ parse }) => ({ Root: (n) => parse(`a { top: ${n} }`, { from: "a.css" }) }),
  "purify-ts": ({ Just, Right, Tuple }) => ({
    Just: (n) => Just({ a: n }),
    Right: (n) => Right([n]),
    Tuple: (n) => Tuple({ n }, 0),
  }),
  "quick-lru": ({ default: QuickLRU }) => ({ QuickLRU: (n) => new QuickLRU({ maxSize: 3 }).set("a", n) }),
  rrule: ({ default: { RRule } }) => ({ RRule: (n) => new RRule({ count: n, dtstart: new Date(0) }) }),
  rxjs: ({ BehaviorSubject, Notification }) => ({
    BehaviorSubject: (n) => new BehaviorSubject(n),
    Notification: (n) => Notification.createNext(n),
  }),
  semver: ({ default: { SemVer, Range } }) => ({
    SemVer: (n) => new SemVer(`1.0.${n}`),
    Range: (n) => new Range(`^${n}`),
  }),
  sequelize: ({ DataTypes, literal }) => ({ STRING: (n) => DataTypes.STRING(n), literal: (n) => literal(`${n}`) }),
  "temporal-polyfill": ({ Temporal }) => ({ Instant: (n) => Temporal.Instant.fromEpochMilliseconds(n) }),
  three: ({ Vector3, Matrix4, Color, Box3, Euler }) => ({
    Vector3: (n) => new Vector3(n),
    Matrix4: (n) => new Matrix4().makeScale(n, 1, 1),
    Color: (n) => new Color(n),
    Box3: (n) => new Box3(new Vector3(), new Vector3(n, n, n)),
    Euler: (n) => new Euler(n),
  }),
  tinycolor2: ({ default: tinycolor }) => ({ tinycolor: (n) => tinycolor(`#00${n}`) }),
  "tough-cookie": ({ Cookie }) => ({ Cookie: (n) => new Cookie({ key: "a", value: `${n}`, creation: new Date(0) }) }),
  "true-myth": ({ Maybe, Result }) => ({ Just: (n) => Maybe.just({ n }), Err: (n) => Result.err([n]) }),
  "ts-results-es": ({ Ok, Some }) => ({ Ok: (n) => Ok({ n }), Some: (n) => Some(n) }),
  typeorm: ({ MoreThan, In }) => ({ MoreThan: (n) => MoreThan(n), In: (n) => In([n]) }),
  undici: ({ Headers, FormData }) => ({
    Headers: (n) => new Headers({ a: `${n}` }),
    FormData: (n) => after(new FormData(), (form) => form.set("a", `${n}`)),
  }),
  valibot: ({ safeParse, string }) => ({ result: (n) => ({ ...safeParse(string(), n) }) }),
  vue: ({ ref, reactive, h }) => ({
    ref: (n) => ref({ n }),
    reactive: (n) => reactive(new Map([["a", n]])),
    vnode: (n) => h("p", `${n}`),
  }),
  "whatwg-url": ({ default: { URL, URLSearchParams } }) => ({
    URL: (n) => new URL(`https://example.com/${n}`),
    URLSearchParams: (n) => new URLSearchParams({ n }),
  }),
  yallist: ({ Yallist }) => ({ Yallist: (n) => new Yallist([0, n]) }),
  yaml: ({ parseDocument }) => ({ Document: (n) => parseDocument(`a: ${n}`) }),
  yjs: ({ createID }) => ({ ID: (n) => createID(1, n) }),
  yup: ({ string }) => ({ ValidationError: (n) => thrownBy(() => string().min(9).validateSync(`${n}`)) }),
  zod: ({ z }) => ({
    ZodError: (n) =>
      z
        .number()
        .min(9 + n)
        .safeParse(0).error,
    schema: (n) => z.literal(n),
  }),
};

function effectValues({ BigDecimal, Chunk, Data, DateTime, Duration, Exit, HashMap, Option, Redacted }) {
  class Gone extends Data.TaggedError("Gone") {}
  return {
    Option: (n) => Option.some({ n }),
    Exit: (n) => Exit.fail(new Error(`${n}`)),
    Chunk: (n) => Chunk.make({ n }),
    HashMap: (n) => HashMap.make(["a", { n }]),
    Duration: (n) => Duration.millis(n),
    BigDecimal: (n) => BigDecimal.make(BigInt(n), 1),
    Redacted: (n) => Redacted.make(`${n}`),
    DateTime: (n) => (DateTime.makeUnsafe ?? DateTime.unsafeMake)(n),
    "DateTime, zoned": (n) => (DateTime.makeZonedUnsafe ?? DateTime.unsafeMakeZoned)(n, { timeZone: "Europe/Paris" }),
    TaggedError: (n) => new Gone({ n }),
  };
}

class Store extends EventTarget {}
class Job extends EventEmitter {}

export const PLATFORM = {
  URL: (n) => new URL(`https://example.com/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ n }),
  Headers: (n) => new Headers({ a: `${n}` }),
  Blob: (n) => new Blob([`${n}`]),
  Request: (n) => new Request("https://example.com/", { method: "POST", body: `${n}` }),
  Response: (n) => new Response(`${n}`),
  MIMEType: (n) => new util.MIMEType(`text/plain;a=${n}`),
  "extends EventTarget": (n) => Object.assign(new Store(), { n }),
  "EventTarget's listeners": (n) => after(new Store(), (store) => store.addEventListener(`e${n}`, thrownBy)),
  "extends EventEmitter": (n) => Object.assign(new Job(), { n }),
  "holds a TextEncoder": (n) => ({ n, encoder: new TextEncoder() }),
  TextDecoder: (n) => new TextDecoder(n === 1 ? "utf-8" : "utf-16le"),
  "Intl.NumberFormat": (n) => new Intl.NumberFormat("en", { minimumFractionDigits: n }),
  "Intl.DateTimeFormat": (n) => new Intl.DateTimeFormat("en", { timeZone: `Etc/GMT+${n}` }),
  "Intl.Collator": (n) => new Intl.Collator("en", { numeric: n === 1 }),
  "Intl.Locale": (n) => new Intl.Locale(n === 1 ? "en" : "fr"),
  AssertionError: (n) => thrownBy(() => assert.strictEqual(n, 0)),
  DOMException: (n) => new DOMException(`${n}`, "AbortError"),
  AggregateError: (n) => new AggregateError([new Error(`${n}`)]),
  Buffer: (n) => Buffer.of(n),
  DataView: (n) => new DataView(Uint8Array.of(n).buffer),
  KeyObject: (n) => crypto.createSecretKey(Uint8Array.of(n)),
  SocketAddress: (n) => new SocketAddress({ port: n }),
  BlockList: (n) => after(new BlockList(), (list) => list.addAddress(`10.0.0.${n}`)),
  Promise: (n) => Promise.resolve(n),
  WeakMap: (n) => new WeakMap([[thrownBy, n]]),
  AbortSignal: (n) => AbortSignal.abort(n),
};
