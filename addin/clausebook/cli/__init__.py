"""The command line. Exit status: 0 done, 1 a failing member or a cell in error, 2 bad input."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from clausebook import __version__
from clausebook.cli import calc, check, doctor, evaluate, install, new, report, rules, uninstall
from clausebook.errors import ClausebookError

_COMMANDS = {
    "calc": calc,
    "check": check,
    "eval": evaluate,
    "report": report,
    "new": new,
    "rules": rules,
    "install": install,
    "uninstall": uninstall,
    "doctor": doctor,
}


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe may have no φ, and that must not lose the results.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    options = _parser().parse_args(argv)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except ClausebookError as error:
        print(f"clausebook: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except OSError as error:
        print(f"clausebook: {error.filename}: {error.strerror}.", file=sys.stderr)
        return 2
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="clausebook", description="Structural design codes as spreadsheet functions."
    )
    parser.add_argument("--version", action="version", version=f"clausebook {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, command in _COMMANDS.items():
        command.configure(
            commands.add_parser(name, help=command.__doc__, description=command.__doc__)
        )
    return parser
