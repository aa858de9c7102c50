import { Display, columns, fmt, join, type Formatter } from "derive-fmt";
import { gives, lie, throws } from "./support/table";

const red = (text: string) => `\x1b[31m${text}\x1b[39m`;
const link = (text: string) => `\x1b]8;;https://example.com\x07${text}\x1b]8;;\x07`;

gives(
  () => fmt`${columns("大阪")}{:<6}|${columns("😀")}{:>4}|${columns("e\u0301")}{:*^4}|${columns("ab")}{:3}|`,
  "大阪  |  😀|*e\u0301**|ab |",
);
gives(
  () => fmt`${columns("東京都")}{:.5}|${columns("東京都")}{:5.5}|${columns("👩‍👩‍👧x")}{:.2}|${columns("🇯🇵🇫🇷")}{:.3}|`,
  "東京|東京 |👩‍👩‍👧|🇯🇵|",
);
gives(() => fmt`${columns(red("error"))}{:7}|`, `${red("error")}  |`);
gives(() => fmt`${columns(red("failure"))}{:.4}`, red("fail"));
gives(() => fmt`${columns(`${red("ab")} \x1b[1mcd\x1b[0m`)}{:.2}`, red("ab"));
gives(() => fmt`${columns("\x1b[1;38;2;0;0;0mabc\x1b[0;32md\x1b[0m")}{:.1}`, "\x1b[1;38;2;0;0;0ma\x1b[0m");
gives(() => fmt`${columns(`${link("manual")} ${link("more")}`)}{:.3}`, link("man"));
gives(() => fmt`${columns(red("a"))}{:.0}|${columns("a")}{:＊<4}|`, "|a＊ |");
gives(
  () => fmt`${columns(1.5)}{:6.2}|${columns(new Error("東"))}{:3}|${columns("東")}|${columns("東")}{:?}`,
  '  1.50|東 |東|"東"',
);
gives(() => fmt`${join(["東"].map(columns), "|")}{:4}|`, "東  |");

class City {
  [Display](f: Formatter) {
    f.display(columns("大阪"));
  }
}
gives(() => fmt`${new City()}{:5}|`, "大阪 |");

const short = (text: string, mark?: string) => columns(text).withEllipsis(mark);
gives(
  () =>
    fmt`${short("abcdef")}{:.4}|${short("abcd")}{:.4}|${short("ab")}{:4.4}|${short("abcdef")}{:>5.4}|${short("abc")}`,
  "abc…|abcd|ab  | abc…|abc",
);
gives(() => fmt`${short("東京都")}{:4.4}|${short("東京都")}{:.5}|${short("東京都")}{:.6}`, "東… |東京…|東京都");
gives(
  () => fmt`${short("abcdef", "...")}{:.5}|${short("abcdef", "...")}{:.2}|${short("ab")}{:.1}|${short("ab")}{:.0}|`,
  "ab...|..|…||",
);
gives(() => fmt`${short(red("failure"))}{:.5}|${short(red("fail"))}{:.4}`, `${red("fail")}…|${red("fail")}`);
gives(() => fmt`${columns(1.555).withEllipsis()}{:.1} ${short("a")}{:?}`, '1.6 "a"');
throws(() => ["a"].map(columns)[0]!.withEllipsis(lie(3)), 'withEllipsis takes a string, as in withEllipsis("...")');
