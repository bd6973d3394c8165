"""The installed program in a real pseudo-terminal, seen through the pyte terminal emulator."""

import os
import select
import signal
import struct
import subprocess
import sys
import time

import pyte
import pytest

fcntl, pty, termios = (
    pytest.importorskip(name, reason="a pseudo-terminal needs POSIX")
    for name in ("fcntl", "pty", "termios")
)

RIGHT, LEFT, DOWN, END, PAGE_DOWN = "\x1b[C", "\x1b[D", "\x1b[B", "\x1b[F", "\x1b[6~"
UP, PAGE_UP, HOME, ESCAPE, F1, F2 = "\x1b[A", "\x1b[5~", "\x1b[H", "\x1b", "\x1bOP", "\x1bOQ"
CTRL_C, CTRL_D = "\x03", "\x04"

PATIENCE = 30  # seconds; only a failing test waits this long


def _become_foreground():
    fcntl.ioctl(0, termios.TIOCSCTTY, 0)
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a test run in the background ignores it


class Emulator:
    def __init__(self, *arguments, size=(80, 25), cwd=None, **environment):
        self.screen = pyte.Screen(*size)
        self.raw = b""
        self._stream = pyte.ByteStream(self.screen)
        self._master, self._slave = pty.openpty()
        self.resize(*size)
        self.modes_before = self.modes
        kept = {
            k: v
            for k, v in os.environ.items()
            if not k.startswith(("LC_", "LANGUAGE", "NO_COLOR", "PROMPT"))
        }
        kept.pop("COLUMNS", None), kept.pop("LINES", None)
        defaults = {"TERM": "xterm-256color", "COLORTERM": "truecolor", "LANG": "C.UTF-8"}
        self.process = subprocess.Popen(
            [sys.executable, "-m", "wgt_classic", *map(str, arguments)],
            stdin=self._slave,
            stdout=self._slave,
            stderr=self._slave,
            cwd=cwd,
            env=kept | defaults | {"PYTHONUTF8": "1"} | environment,
            start_new_session=True,
            preexec_fn=_become_foreground,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._master)
        os.close(self._slave)

    @property
    def text(self):
        if self.screen.dirty:  # pyte is slow to spell out a screen, and a wait asks again and again
            self._text = "\n".join(line.rstrip() for line in self.screen.display)
            self.screen.dirty.clear()
        return self._text

    @property
    def modes(self):
        return termios.tcgetattr(self._master)

    @property
    def cells(self):
        """Every character with its colours."""
        rows, columns = range(self.screen.lines), range(self.screen.columns)
        return [[self.screen.buffer[row][column] for column in columns] for row in rows]

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self._master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def send(self, keys, until=None):
        os.write(self._master, keys.encode())
        return self.wait(until) if until else self

    def wait(self, wanted):
        """Until the screen shows this text, or meets this condition, and has been drawn whole."""
        ready = wanted if callable(wanted) else lambda: wanted in self.text
        deadline = time.monotonic() + PATIENCE
        while not ready():
            assert time.monotonic() < deadline, f"never saw {wanted!r} on:\n{self.text}"
            self._take(0.05)
        settled = time.monotonic() + 0.3  # a screen that keeps moving is never whole
        while self._take(0.02) and time.monotonic() < settled:
            pass
        return self

    def glimpse(self, text):
        """Until a screen that will not stay shows this text."""
        deadline = time.monotonic() + PATIENCE
        while text not in self.text:
            assert time.monotonic() < deadline, f"never saw {text!r} on:\n{self.text}"
            self._take(0.01)
        return self

    def find(self, text):
        """Row and column, counted from 1 as LOCATE does."""
        row = next(index for index, line in enumerate(self.screen.display) if text in line)
        return row + 1, self.screen.display[row].index(text) + 1

    def cell(self, text):
        row, column = self.find(text)
        return self.screen.buffer[row - 1][column - 1]

    def exit_status(self):
        return self.wait(lambda: self.process.poll() is not None).process.returncode

    def left_as_found(self):
        alternate_screen = self.raw.count(b"\x1b[?1049h") - self.raw.count(b"\x1b[?1049l")
        clean = not alternate_screen and not self.screen.cursor.hidden
        return clean and self.modes == self.modes_before and b"Traceback" not in self.raw

    def _take(self, seconds):
        if not select.select([self._master], [], [], seconds)[0]:
            return False
        data = os.read(self._master, 1 << 16)
        self.raw += data
        self._stream.feed(data)
        return bool(data)
