"""Prints seeded SQL expressions, each with the value that SQLite gives it."""

import random
import sqlite3

FORMS = [
    "@ + @", "@ - @", "@ * @", "- @", "@ < @", "@ <= @", "@ = @", "@ <> @", "@ IS @", "@ IS NOT @", "@ is   not @",
    "NOT @", "@ AND @", "@ OR @", "@ BETWEEN @ AND @", "@ NOT  BETWEEN @ AND @", "@ IN (@, @)", "@ NOT IN (@, @)",
    "CASE WHEN @ THEN @ ELSE @ END", "case when @ then @ when @ then @ end", "abs(@ + 0)", "coalesce(@, @)", "(@)",
    "$ COLLATE nocase = $", "$ < $ COLLATE nocase", "$ COLLATE binary <= $ COLLATE nocase",
]
dice = random.Random(1)


def part(sign, depth):
    if sign == "$":
        return dice.choice(["'a'", "'A'", "'b'", "'B'"])
    if sign != "@":
        return sign
    if depth == 0 or (depth < 3 and dice.random() < 0.3):
        return dice.choice(["0", "1", "1", "2", "3", "NULL"])
    return "".join(part(each, depth - 1) for each in dice.choice(FORMS))


database = sqlite3.connect(":memory:")
for _ in range(800):
    text = part("@", 3)
    try:
        (value,) = database.execute("SELECT " + text).fetchone()
    except sqlite3.OperationalError:  # An OR inside BETWEEN has taken its AND.
        continue
    print(text, "==>", "NULL" if value is None else value)
