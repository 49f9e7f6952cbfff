"""Writing a file whole or not at all, and removing one."""

import os
import secrets
import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from clausebook.errors import ClausebookError


def write_whole(path: Path, data: bytes, *, make_folder: bool = False) -> None:
    """A failure at any point leaves what was there before."""
    partial = path.with_name(f".{secrets.token_hex(6)}.partial")
    try:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            shutil.copymode(path, partial)
        partial.replace(path)
    except OSError as error:
        raise _failure(path, "written", error) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def require_apart(output: Path, inputs: Iterable[Path]) -> None:
    for path in inputs:
        if output.exists() and path.exists() and output.samefile(path):
            raise ClausebookError(f"-o {output} is the input itself. Name another file.")


def remove(path: Path) -> bool:
    """Whether there was a file to remove."""
    try:
        path.unlink()
    except FileNotFoundError:
        return False
    except OSError as error:
        raise _failure(path, "removed", error) from None
    return True


def _failure(path: Path, done: str, error: OSError) -> ClausebookError:
    hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
    return ClausebookError(f"{path}: cannot be {done}: {error.strerror}.{hint}")
