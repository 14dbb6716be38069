"""What the commands share."""

from __future__ import annotations

import io
import signal
import sys
from typing import Callable

from .files import BadInput


def _print(text: str) -> None:
    try:
        print(text, flush=True)
    except OSError as error:
        raise OSError(error.errno, error.strerror, "standard output") from error


def exit_status(action: Callable[[], str]) -> int:
    """Runs the action and prints what it returns, or why it failed."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    try:
        if text := action():
            _print(text)
    except BadInput as error:
        print(f"error: {error}", file=sys.stderr)
    except OSError as error:
        name = error.filename2 or error.filename
        print(f"error: {name}: {error.strerror}" if name else f"error: {error}", file=sys.stderr)
    except ModuleNotFoundError as error:
        print(f"error: {sys.executable} lacks the module {error.name}; the report needs matplotlib "
              "and Jinja2 (on Debian, python3-matplotlib and python3-jinja2)", file=sys.stderr)
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    else:
        return 0
    return 2
