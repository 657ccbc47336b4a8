"""Matches a function's parameters to dimension, size and seed by name."""
import enum
import inspect
import re
from typing import List, NamedTuple, Optional

from . import Unusable


class Role(enum.Enum):
    """What a parameter stands for. The value is its argument."""

    DIM = "{dim}"
    POINTS = "{points}"
    SEED = "{seed}"
    START = "0"


COUNT_OF = "(n|nb|num|numberof)?"

# For names in lower case and without underscores. The first match counts.
NAMES = {
    Role.SEED: r".*(seed|rng|randomstate).*|key",
    Role.START: r".*(start|skip|offset|first|begin|index|idx|discard|burn).*"
    r"|[ikn](0|1|min|from)|from|pos|position|drop|(fast)?forward",
    Role.DIM: "d|s|" + COUNT_OF + "(dim|dimension|feature|var|variable)s?",
    Role.POINTS: "n|(sample)?size|count|"
    + COUNT_OF
    + "(point|pt|sample|draw|path)s?",
}


class Call(NamedTuple):
    """How a function is called.

    `ordered` is whether its names tell the dimension from the size.
    """

    arguments: str
    ordered: bool = True
    note: str = ""


def role_of(name: str) -> Optional[Role]:
    word = name.lower().replace("_", "")
    matches = (r for r, names in NAMES.items() if re.fullmatch(names, word))
    return next(matches, None)


def call_of(name: str, signature: Optional[inspect.Signature]) -> Call:
    """Returns the call of a function that the user gave by its name alone."""
    if signature is None:
        return Call("({dim}, {points}, {seed})", ordered=False)
    every = list(signature.parameters.values())
    named = [
        p for p in every if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
    ]
    roles = [role_of(p.name) for p in named]
    if roles == [Role.POINTS]:
        raise not_callable(name)
    ordered = assign_dim_and_points(named, roles)
    note = ""
    if len(named) > 2 and Role.SEED not in roles:
        note = assign_seed(name, named, roles)
    arguments = arguments_of(name, named, roles)
    if len(named) < 3 and any(p.kind is p.VAR_POSITIONAL for p in every):
        arguments += ["{dim}", "{points}", "{seed}"][len(arguments):]
    if not any(Role.DIM.value in argument for argument in arguments):
        raise not_callable(name)
    return Call("(%s)" % ", ".join(arguments), ordered, note)


def assign_dim_and_points(
    named: List[inspect.Parameter], roles: List[Optional[Role]]
) -> bool:
    """Takes the first two as (dim, points) unless the names say otherwise.

    Returns whether the names bear the order out.
    """
    leading = roles[:3]
    if leading.count(Role.DIM) == leading.count(Role.POINTS) == 1:
        if None not in roles[:2]:
            return True
    ordered = roles[:1] == [Role.DIM] or roles[1:2] == [Role.POINTS]
    for index, (parameter, role) in enumerate(zip(named, roles)):
        optional = parameter.default is not parameter.empty
        # An endless generator takes no size.
        no_size = role is Role.SEED or (role is Role.START and optional)
        if index == 0:
            roles[index] = Role.DIM
        elif index == 1 and not no_size:
            roles[index] = Role.POINTS
        elif role is Role.DIM or (role is Role.POINTS and role in roles[:2]):
            roles[index] = None
    return ordered


def assign_seed(
    name: str, named: List[inspect.Parameter], roles: List[Optional[Role]]
) -> str:
    """Gives the seed to a third parameter of unclear name. Returns a note."""
    third = named[2]
    if roles[2] is not None or third.kind is third.KEYWORD_ONLY:
        return ""
    roles[2] = Role.SEED
    return (
        "The third parameter of %s, %s, was given the seed. If it is no seed,"
        " write out the call, as in %s({dim}, {points}, %s=...)."
        % (name, third.name, name, third.name)
    )


def arguments_of(
    name: str, named: List[inspect.Parameter], roles: List[Optional[Role]]
) -> List[str]:
    """Leaves a start, and any parameter without a role, at its default."""
    arguments: List[str] = []
    for index, (parameter, role) in enumerate(zip(named, roles)):
        optional = parameter.default is not parameter.empty
        if role is not Role.START and role in roles[:index]:
            role = None
        if optional and role in (None, Role.START):
            continue
        if role is None:
            raise not_callable(name)
        by_keyword = (
            len(arguments) < index or parameter.kind is parameter.KEYWORD_ONLY
        )
        keyword = parameter.name + "=" if by_keyword else ""
        arguments.append(keyword + role.value)
    return arguments


def not_callable(name: str) -> Unusable:
    return Unusable(
        "%s is neither a class nor a function of (dim, points, seed). Write"
        " out the call, with {dim}, {points} and {seed} as its arguments"
        % name
    )
