"""Words the mistakes that typer finds in a command line.

typer does not export its classes of error, so they are known by their names, and read only by their attributes.
"""

from collections.abc import Sequence
from typing import Any

from sayagain.base.errors import Fault, did_you_mean, quoted, suggestion
from sayagain.base.locale import Translatable, sentences, tr

_NUMBERS = ("N", "1-5")  # typer checks only these values, and paths


def usage_fault(error: Any, arguments: Sequence[str], commands: Sequence[str]) -> Fault | None:
    """Words a mistake in the command line, and returns None for any other error."""
    kinds = {kind.__name__ for kind in type(error).__mro__}
    if "UsageError" not in kinds:
        return None
    command = next((argument for argument in arguments[:1] if argument in commands), "")
    more = tr("See: {command}", command=" ".join(filter(None, ("sayagain", command, "--help"))))
    if kinds & {"NoSuchOption", "BadOptionUsage", "BadParameter"}:
        problem = _problem_of_option(error, kinds, arguments)
    elif command:
        problem = tr("There are too many arguments. Put a text or a path that holds spaces in quotes.")
    else:
        name = next((argument for argument in arguments if not argument.startswith("-")), "")
        problem = sentences(tr("There is no command {name}.", name=quoted(name)), suggestion(name, commands))
    return Fault(sentences(problem, more))


def _problem_of_option(error: Any, kinds: set[str], arguments: Sequence[str]) -> Translatable:
    if "NoSuchOption" in kinds:
        advice = did_you_mean(error.possibilities[0]) if error.possibilities else None
        return sentences(tr("There is no option {name}.", name=quoted(error.option_name)), advice)
    if "BadOptionUsage" in kinds:
        if any(argument.startswith(f"{error.option_name}=") for argument in arguments):
            return tr("The option {name} takes no value.", name=error.option_name)
        return tr("The option {name} needs a value.", name=error.option_name)
    parameter = error.param
    name = " / ".join(parameter.opts) if parameter.param_type_name == "option" else parameter.human_readable_name
    if "MissingParameter" in kinds:
        return tr("{name} is missing.", name=name)
    if parameter.metavar in _NUMBERS:
        return tr("{name} needs a whole number in its range: {detail}", name=name, detail=error.message)
    return tr("The path given for {name} cannot be read: {detail}", name=name, detail=error.message)
