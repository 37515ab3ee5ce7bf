"""Windows' rule on Linux: Yure cannot move or remove a file that the process has open.

The attempt fails as it would there, and is noted in the file that YURE_OPEN_FILES names, because
clean-up code swallows errors. conftest.py fails the test that leaves a note.
"""

import errno
import os
import sys
from contextlib import suppress
from pathlib import Path

NOTES = "YURE_OPEN_FILES"
_PATHS = {"os.rename": 2, "os.remove": 1, "os.rmdir": 1, "shutil.rmtree": 1}


def held():
    found = set()
    for link in Path("/proc/self/fd").iterdir():
        with suppress(OSError):
            if link.is_file():
                found.add(str(link.readlink()))
    return found


def _yure_frame():
    """Not what pytest or a library does with its own temporary files."""
    frame = sys._getframe(2)
    while frame and frame.f_globals.get("__name__", "").startswith(("pathlib", "shutil", "os")):
        frame = frame.f_back
    return frame if frame and frame.f_globals.get("__name__", "").startswith("yure.") else None


def _hook(event, arguments):
    if event not in _PATHS or (frame := _yure_frame()) is None:
        return
    paths = [os.path.realpath(os.fsdecode(path)) for path in arguments[: _PATHS[event]]]
    if Path(paths[0]).name.startswith("scipy-"):  # compiled code, which has no frame of its own
        return
    for name in held():
        if any(name == path or name.startswith(path + os.sep) for path in paths):
            # A move onto itself is how Yure asks whether a file is in use.
            if len(set(paths)) == len(paths) and (notes := os.environ.get(NOTES)):
                with Path(notes).open("a", encoding="utf-8") as stream:
                    print(f"{event} in {frame.f_code.co_name}: {name} is open", file=stream)
            raise PermissionError(errno.EACCES, "It is being used by another process", name)


def install():
    if Path("/proc/self/fd").is_dir() and os.name == "posix" and not hasattr(sys, NOTES):
        setattr(sys, NOTES, True)
        sys.addaudithook(_hook)
