"""Python reads this at its start, so programs that the tests run follow Windows' rules too."""

from support import open_files

open_files.install()
