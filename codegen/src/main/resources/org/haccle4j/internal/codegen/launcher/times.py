"""Dates, instants and durations in ISO 8601, over Java's whole range. No message holds a value."""

from __future__ import annotations

import re
from datetime import date

_BILLION = 10**9
_DAY = 86_400

# The calendar repeats after 400 years, which brings any year into the range of Python's `date`.
_CYCLE_DAYS = 146_097
_EPOCH = date(1970, 1, 1).toordinal()

_DATE = r"([0-9]{4}|[+-][0-9]{4,10})-([0-9]{2})-([0-9]{2})"
_TIME = r"([01][0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9])(?:\.([0-9]{1,9})0*)?)?"
_OFFSET = r"(?:Z|([+-])(0[0-9]|1[0-8]):([0-5][0-9]))"
_COUNT = r"([+-]?[0-9]{1,20})"
_DURATION = (
    rf"([+-]?)P(?=.)(?:{_COUNT}D)?"
    rf"(?:T(?=.)(?:{_COUNT}H)?(?:{_COUNT}M)?(?:{_COUNT}(?:\.([0-9]{{1,9}})0*)?S)?)?"
)


def _groups(pattern: str, text: str) -> list[str]:
    match = re.fullmatch(pattern, text)
    if match is None:
        raise ValueError
    return list(match.groups(""))


def _epoch_day(year: str, month: str, day: str) -> int:
    cycles, rest = divmod(int(year) - 2000, 400)
    return date(2000 + rest, int(month), int(day)).toordinal() - _EPOCH + cycles * _CYCLE_DAYS


def _within(value: int, first: int, last: int) -> int:
    if not first <= value <= last:
        raise ValueError
    return value


_DAYS = (_epoch_day("-999999999", "1", "1"), _epoch_day("999999999", "12", "31"))

# An Instant has one more year at each end, and both are leap years.
_SECONDS = ((_DAYS[0] - 366) * _DAY, (_DAYS[1] + 367) * _DAY - 1)


def read_date(text: str) -> list[int]:
    """Like the other readers, it gives the value's parts or raises ValueError."""
    return [_within(_epoch_day(*_groups(_DATE, text)), *_DAYS)]


def read_instant(text: str) -> list[int]:
    parts = _groups(f"{_DATE}T{_TIME}{_OFFSET}", text)
    hour, minute, second, fraction, sign, hours, minutes = parts[3:]
    offset = int(sign + (hours or "0")) * 60 + int(sign + (minutes or "0"))
    clock = (int(hour) * 60 + int(minute) - offset) * 60 + int(second or "0")
    seconds = _epoch_day(*parts[:3]) * _DAY + clock
    return [_within(seconds, *_SECONDS), int(fraction.ljust(9, "0"))]


def read_duration(text: str) -> list[int]:
    sign, *counts, fraction = _groups(_DURATION, text)
    whole = sum(int(count or "0") * unit for count, unit in zip(counts, (_DAY, 3600, 60, 1)))
    part = int(fraction.ljust(9, "0")) * (-1 if counts[-1].startswith("-") else 1)
    seconds, nanos = divmod((whole * _BILLION + part) * (-1 if sign == "-" else 1), _BILLION)
    return [_within(seconds, -(2**63), 2**63 - 1), nanos]


def date_text(epoch_day: int) -> str:
    cycles, rest = divmod(epoch_day, _CYCLE_DAYS)
    day = date.fromordinal(_EPOCH + rest)
    year = day.year + 400 * cycles
    return (f"{year:04}" if 0 <= year <= 9999 else f"{year:+05}") + f"-{day.month:02}-{day.day:02}"


def instant_text(seconds: int, nanos: int) -> str:
    day, clock = divmod(seconds, _DAY)
    fraction = re.sub(r"\.?(000)+$", "", f".{nanos:09}")
    return f"{date_text(day)}T{clock // 3600:02}:{clock // 60 % 60:02}:{clock % 60:02}{fraction}Z"


def duration_text(seconds: int, nanos: int) -> str:
    sign = "-" if seconds < 0 else ""
    whole, part = divmod(abs(seconds * _BILLION + nanos), _BILLION)
    last = f"{whole % 60}.{part:09}".rstrip("0").rstrip(".")
    counts = zip((str(whole // 3600), str(whole // 60 % 60), last), "HMS")
    return "PT" + ("".join(sign + count + unit for count, unit in counts if count != "0") or "0S")
