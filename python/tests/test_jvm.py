"""The life of the child process. These tests read /proc, so they need Linux."""

import errno
import multiprocessing
import os
import random
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import ehrhart
from ehrhart import _jvm

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /proc")

# Some 10^14 points for a backend that visits each one.
ENDLESS = (
    "ehrhart.of('0 0 0; 50021 1 2; 3 50023 5; 7 11 50033', backend='bruteforce', max_work=1e30)"
    ".series()"
)


def status(pid: int) -> list[str]:
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except (FileNotFoundError, ProcessLookupError):
        return ["Z"]


def wait_until(condition: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def wait_until_busy(pid: int) -> None:
    ticks = int(status(pid)[11]) + 2 * os.sysconf("SC_CLK_TCK")
    wait_until(lambda: int(status(pid)[11]) > ticks)


def jvm_pid() -> int:
    assert square(1) == 4
    assert _jvm.JVM._child is not None
    return _jvm.JVM._child.process.pid


def square(side: int) -> object:
    return ehrhart.of(f"0 <= x <= {side}; 0 <= y <= {side}").at(1)


def test_ctrl_c_cancels_the_job_and_keeps_the_jvm(monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(_jvm, "_GRACE", 120)
    pid = jvm_pid()
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)

    def interrupt() -> None:
        wait_until_busy(pid)
        signal.pthread_kill(threading.main_thread().ident or 0, signal.SIGINT)

    threading.Thread(target=interrupt).start()
    with pytest.raises(KeyboardInterrupt):
        # An interrupt in the evaluation of a text would make Python itself exit with 130.
        eval(compile(ENDLESS, "endless", "eval"))
    signal.signal(signal.SIGINT, handler)
    assert jvm_pid() == pid


def test_an_interrupt_at_any_moment_leaves_no_stale_reply() -> None:
    def interrupt(*_: object) -> None:
        raise KeyboardInterrupt

    handler = signal.signal(signal.SIGALRM, interrupt)
    long_request = [[x, x * x] for x in range(5000)]
    moments = random.Random(1)
    for side in range(30):
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, moments.uniform(0.001, 0.06))
            while True:
                ehrhart.of(long_request)
                ehrhart.of("x, y >= 0; 31x + 37y <= 1").pieces()
        assert square(side) == (side + 1) ** 2
    signal.signal(signal.SIGALRM, handler)


def test_functions_survive_the_loss_of_the_jvm() -> None:
    segment = ehrhart.of("0; 3")
    pid = jvm_pid()
    os.kill(pid, signal.SIGKILL)
    os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)
    assert segment.at(2) == 7


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_a_busy_jvm_does_not_outlive_python(ending: int) -> None:
    script = (
        "import ehrhart, signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "ehrhart.of('0; 1'); print(ehrhart._jvm.JVM._child.process.pid, flush=True)\n" + ENDLESS
    )
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE) as python:
        assert python.stdout
        pid = int(python.stdout.readline())
        wait_until_busy(pid)
        python.send_signal(ending)
    wait_until(lambda: status(pid)[0] == "Z")


def test_threads_and_forks_get_their_own_answers() -> None:
    pid = jvm_pid()
    expected = [(side + 1) ** 2 for side in range(40)]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(square, range(40))) == expected
    with multiprocessing.get_context("fork").Pool(2) as forks:
        assert forks.map(square, range(40)) == expected
    assert jvm_pid() == pid


@pytest.mark.parametrize(
    "name, value, message",
    [("JAVA_HOME", "/nowhere", "Java 17 or later"), ("EHRHART_JAVA_OPTS", "-Xmx1k", "heap")],
)
def test_a_jvm_that_cannot_start_says_why(
    monkeypatch: pytest.MonkeyPatch, name: str, value: str, message: str
) -> None:
    _jvm.JVM.stop()
    with monkeypatch.context() as changed:
        changed.setenv(name, value)
        with pytest.raises(ehrhart.JavaError, match=message):
            square(1)
    assert square(1) == 4


def test_a_call_right_after_an_interrupt_gets_a_new_jvm() -> None:
    pid = jvm_pid()
    _jvm.JVM.interrupt()
    assert jvm_pid() != pid


def test_the_ways_of_windows(monkeypatch: pytest.MonkeyPatch) -> None:
    assert _jvm._words(r"-Da=b\ c '-Dd=e f'") == ["-Da=b c", "-Dd=e f"]
    monkeypatch.setattr(_jvm, "_WINDOWS", True)
    assert _jvm._words(r'-Da=C:\b "-Dc=C:\d e"') == [r"-Da=C:\b", r"-Dc=C:\d e"]
    assert _jvm._detached() == {"creationflags": 512}


def test_a_dead_pipe_on_windows(monkeypatch: pytest.MonkeyPatch) -> None:
    pid = jvm_pid()

    def write(*_: object) -> int:
        os.kill(pid, signal.SIGKILL)
        raise OSError(errno.EINVAL, "Invalid argument")

    with monkeypatch.context() as patch, pytest.raises(ehrhart.JavaError, match="ended"):
        patch.setattr(os, "write", write)
        square(1)
    assert square(1) == 4
