"""A limit on the processor time of symbolic work."""

import ctypes
import threading
import time
from collections.abc import Callable
from typing import TypeVar

from grader.nonlinear.undecided import Undecided

Result = TypeVar("Result")

SOLVING_SECONDS = 20
MARKING_SECONDS = 10
_POLL_SECONDS = 0.05


def within(seconds: float, work: Callable[[], Result]) -> Result:
    """Run `work`, or raise `Undecided` once it has used this much processor time.

    Signals reach only the main thread, and not on Windows, so a watching thread asks the
    interpreter to raise an exception in this one. Processor time, unlike the clock, does not run
    out sooner on a busy machine.
    """

    class Expired(BaseException):  # So that no `except Exception` inside SymPy swallows it.
        pass

    worker = ctypes.c_ulong(threading.get_ident())
    deadline = time.process_time() + seconds
    running, lock = [True], threading.Lock()

    def watch() -> None:
        while running:
            time.sleep(_POLL_SECONDS)
            with lock:
                if running and time.process_time() > deadline:
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(worker, ctypes.py_object(Expired))

    try:
        try:
            threading.Thread(target=watch, daemon=True).start()
            return work()
        finally:
            running.clear()
            with lock:  # An exception that is already on its way arrives before this ends.
                pass
    except Expired:
        raise Undecided("too-slow", seconds=str(seconds)) from None
