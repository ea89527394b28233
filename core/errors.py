"""The errors that a user is meant to read."""


class HyperUnmixError(Exception):
    """A fault in the input or the setup. The message names the cause and the remedy."""


class Cancelled(HyperUnmixError):
    """The user stopped the run."""


class SetupError(HyperUnmixError):
    """A package is missing or broken."""
