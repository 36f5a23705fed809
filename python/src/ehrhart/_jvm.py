"""The child process that answers the questions. Its other end is the Java class Bridge."""

from __future__ import annotations

import atexit
import errno
import json
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Iterator, Mapping, Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import Any, Union

from ._errors import JavaError, failure

Request = Mapping[str, Union[str, Sequence[str]]]

# Seconds in which a cancelled job must end, before the JVM is killed instead.
_GRACE = 2.0
# The size of a pipe's buffer on Linux.
_CHUNK = 1 << 16
_WINDOWS = os.name == "nt"
# The module subprocess has this flag only on Windows.
_NEW_PROCESS_GROUP = 0x200
_OPTION_VARIABLES = ("EHRHART_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def _command(options_of_a_worker: Sequence[str] = ()) -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        place = f"there is none in JAVA_HOME ({home})" if home else "on the PATH or in JAVA_HOME"
        raise JavaError(f"Java 17 or later is needed: {place}")
    flags = [
        "-XX:+DisplayVMOutputToStderr",
        "-XX:-UsePerfData",
        "-XX:MaxRAMPercentage=60",
        "-Xlog:disable",
        "--enable-native-access=ALL-UNNAMED",
        "-Djava.awt.headless=true",
        *options_of_a_worker,
    ]
    # The JVM refuses two collectors, so ours gives way to the user's.
    options = " ".join(os.environ.get(name, "") for name in _OPTION_VARIABLES)
    if not re.search(r"Use\w+GC|AggressiveHeap|@|Flags=|VMOptionsFile=", options):
        flags.append("-XX:+UseSerialGC")
    flags += ["-cp", str(Path(__file__).parent / "lib" / "*")]
    flags += _words(os.environ.get("EHRHART_JAVA_OPTS", ""))
    return [java, *flags, "dev.ehrhart.cli.bridge.Bridge"]


def _words(options: str) -> list[str]:
    """Splits as a shell does. On Windows a backslash is part of a path."""
    words = shlex.shlex(options, posix=True)
    words.whitespace_split, words.commenters = True, ""
    if _WINDOWS:
        words.escape = ""
    return list(words)


def _detached() -> dict[str, Any]:
    """Returns the options of a process that Ctrl-C in the terminal does not reach."""
    return {"creationflags": _NEW_PROCESS_GROUP} if _WINDOWS else {"start_new_session": True}


class _Child:
    """A running JVM. Its pipes are unbuffered, so that an interrupt leaves nothing behind."""

    def __init__(self, options: Sequence[str] = ()) -> None:
        command = _command(options)
        self._log = tempfile.TemporaryFile()
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            bufsize=0,
            **_detached(),
        )
        assert self.process.stdin and self.process.stdout
        self._requests, self._replies = self.process.stdin, self.process.stdout

    def exchange(self, request: Request) -> tuple[str, bytes]:
        self._send(request)
        reply = bytearray()
        while b"\n" not in reply:
            reply += self._receive()
        head, _, body = reply.partition(b"\n")
        if not re.fullmatch(rb"[a-z-]+ \d+", head):
            raise JavaError(f"the JVM wrote {bytes(head)!r}; send its logs to standard error")
        status, length = head.decode().split()
        while len(body) < int(length):
            body += self._receive()
        return status, bytes(body)

    def cancel(self) -> None:
        """Ends the job, and skips whatever is left of its reply."""
        timer = threading.Timer(_GRACE, self.process.kill)
        timer.start()
        try:
            echo = os.urandom(16).hex()
            self._send({"cancel": echo})
            tail = b""
            while not tail.endswith(echo.encode()):
                tail = tail[-len(echo) :] + self._receive()
        finally:
            timer.cancel()

    def close_pipes(self) -> None:
        for stream in (self._requests, self._replies, self._log):
            stream.close()

    def _send(self, request: Request) -> None:
        # The first line end closes a request that was cut short.
        rest = memoryview(b"\n" + json.dumps(request).encode() + b"\n")
        try:
            while rest:
                rest = rest[os.write(self._requests.fileno(), rest) :]
        except OSError as error:
            # Windows reports a dead pipe as an invalid argument.
            if error.errno not in (errno.EPIPE, errno.EINVAL):
                raise
            raise self._ended() from None

    def _receive(self) -> bytes:
        chunk = os.read(self._replies.fileno(), _CHUNK)
        if not chunk:
            raise self._ended()
        return chunk

    def _ended(self) -> JavaError:
        code = self.process.wait()
        self._log.seek(0)
        said = self._log.read().decode(errors="replace").strip()
        return JavaError(f"the JVM (Java 17 or later) ended with the code {code}. {said}".strip())


class Connection:
    """Starts the JVM when it is needed, and lets one thread at a time use it."""

    def __init__(self, options: Sequence[str] = ()) -> None:
        self._options = options
        self._lock = threading.Lock()
        self._child: _Child | None = None
        # The collector may finish a stream in the middle of a call, so the next call closes it.
        self._finished: list[str] = []

    def ask(self, request: Request) -> bytes:
        with self._lock:
            if self._child is None or self._child.process.poll() is not None:
                self.stop()
                self._child = _Child(self._options)
            finished = [self._finished.pop() for _ in range(len(self._finished))]
            try:
                status, body = self._child.exchange({**request, "close": finished})
            except JavaError:
                self.stop()
                raise
            except BaseException:
                self._finished += finished
                self._recover(self._child)
                raise
        if status != "done":
            raise failure(status, body.decode(errors="replace"))
        return body

    def lines(self, request: Request) -> Iterator[bytes]:
        """Yields the lines of a reply that is written only as fast as it is read."""
        name = os.urandom(8).hex()
        try:
            rest = b""
            chunk = self.ask({**request, "stream": name})
            while chunk:
                *whole, rest = (rest + chunk).split(b"\n")
                yield from whole
                chunk = self.ask({"ask": "more", "stream": name})
        finally:
            self._finished.append(name)

    def stop(self) -> None:
        child, self._child = self._child, None
        if child is not None:
            child.process.kill()
            child.process.wait()
            child.close_pipes()

    def interrupt(self) -> None:
        """Ends the job of another thread, whose call then fails."""
        child = self._child
        if child is not None:
            child.process.kill()
            # Otherwise the next call could still find it alive, and fail too.
            child.process.wait()

    def leave_to_parent(self) -> None:
        """After a fork, the pipes would keep the parent's JVM alive, and mix up its replies."""
        if self._child is not None:
            self._child.close_pipes()
            self._child.process.returncode = 0
        self._lock, self._child = threading.Lock(), None

    def _recover(self, child: _Child) -> None:
        recovered = False
        try:
            child.cancel()
            recovered = True
        except JavaError:
            pass  # The next call starts another JVM.
        finally:
            if not recovered:
                self.stop()


def connect(options: Sequence[str] = ()) -> Connection:
    """Returns a connection to a JVM of its own, which ends with this process."""
    connection = Connection(options)
    atexit.register(connection.stop)
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=connection.leave_to_parent)
    return connection


JVM = connect()
# The workers of a parallel loop each have their own.
CURRENT = ContextVar("connection", default=JVM)
