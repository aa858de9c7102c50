"""Prints cases.json: seeded values and specs, with the text that Python gives them under `g`, `%` and `z`."""

import json
import random
import re
import struct
from decimal import Decimal, getcontext

getcontext().prec = 2000
rng = random.Random(26)


def some_float():
    kind = rng.randrange(5)
    if kind == 0:
        value = struct.unpack("d", struct.pack("Q", rng.getrandbits(63) % (0x7FF << 52)))[0]
    elif kind == 1:  # On a tie, or one that only looks like it.
        value = float(f"{rng.randrange(10 ** rng.randint(1, 6))}5e{rng.randint(-9, 3)}")
    elif kind == 2:  # Beside a power of ten.
        value = float(f"{rng.choice(['9' * rng.randint(1, 17), '1'])}e{rng.randint(-22, 8)}")
    elif kind == 3:
        value = rng.randrange(4096) / 2 ** rng.randint(0, 12)
    else:
        value = rng.random() * 10 ** rng.randint(-8, 18)
    return -value if value and rng.random() < 0.25 else value


def maybe(*choices):
    return rng.choice(choices) if rng.random() < 0.3 else ""


def some_flags(letter):
    """The parts before the width, the width, and the parts after it."""
    padding = rng.choice(["", "", "0", "<", "^", "*>"])
    align, zero = ("", "0") if padding == "0" else (padding, "")
    before = align + maybe("+") + (maybe("#") if letter == "g" else "") + zero
    precision = rng.choice(["", *(f".{count}" for count in [0, 1, 1, 2, 2, 3, 3, 4, 6, 10, 15, 16, 17, 30])])
    return before, rng.randint(6, 24) if padding else 0, maybe(",", "_") + precision + letter


def general(value, before, width, after):
    def as_in_rust(text):
        return re.sub(r"e([+-]\d+)", lambda match: f"e{int(match[1])}", text)

    # Python's exponent is longer than Rust's, so its width has to be as much wider.
    bare = format(value, after)
    extra = len(bare) - len(as_in_rust(bare))
    return as_in_rust(format(value, f"{before}{width + extra if width else ''}{after}"))


def percent(value, before, width, after):
    # Without a precision, the digits are the shortest. With one, the exact value is rounded.
    exact = Decimal(value) if "." in after else Decimal(repr(value)).normalize() if value else Decimal("0.00")
    # A Decimal is only grouped by commas.
    text = format(exact, f"{before}{width or ''}{after.replace('_', ',')}")
    return text.replace(",", "_") if "_" in after else text


cases = []
for letter, count, text_of in [("g", 4000, general), ("%", 2000, percent)]:
    while count > 0:
        value = some_float()
        before, width, after = some_flags(letter)
        text = text_of(value, before, width, after)
        if len(text) <= 60:
            cases.append(json.dumps([value, f"{before}{width or ''}{after}", text], separators=(",", ":")))
            count -= 1
for _ in range(1000):
    # Most are negative, and round to zero or nearly so.
    value = rng.choice([-1, -1, -1, 1]) * rng.choice([0.0, 0.5, 0.05, rng.random()]) * 10 ** rng.randint(-5, 1)
    flags = rng.choice(["z", "+z", "z08", "*>z9", "+z09,"]) + f".{rng.randint(0, 4)}"
    letter = rng.choice(["f", "f", "%"])
    text = format(Decimal(value), flags + letter) if letter == "%" else format(value, flags + letter)
    cases.append(json.dumps([value, flags + letter.replace("f", ""), text], separators=(",", ":")))
print("[\n" + ",\n".join(cases) + "\n]")
