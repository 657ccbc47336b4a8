"""Turns the text after "python:" into one function make(dim, points, seed)."""
import ast
import builtins
import difflib
import importlib
import importlib.util
import inspect
import os
import re
import sys

from . import Unusable
from .parameters import Call, call_of, not_callable

PLACEHOLDERS = ("dim", "points", "seed")
EXPRESSION = "<python:>"  # The file name of the user's expression in tracebacks.


def split_scope(text):
    """Splits "gen.py:sample" or "package.module:sample" into the module's names and the rest."""
    match = re.fullmatch(r"(.+?\.py|[\w.]+):(.*)", text, re.DOTALL)
    scope, rest = match.groups() if match else (text, "")
    if scope.endswith(".py") and (os.path.isfile(scope) or "(" not in scope):
        if not os.path.isfile(scope):
            raise Unusable("There is no file " + scope)
        if not rest:
            raise Unusable("Name the function or class too, as in python:%s:sample" % scope)
        return load_file(scope), rest
    if match and "(" not in scope:
        return importlib.import_module(scope), rest
    return None, text


def load_file(path):
    """Imports a file with its folder on the module path, as running it would."""
    sys.path.insert(0, os.path.dirname(os.path.abspath(path)))
    spec = importlib.util.spec_from_file_location(os.path.basename(path)[:-3], path)
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(spec.name, module)
    spec.loader.exec_module(module)
    return module


def dotted_name(node):
    """Returns the parts of an expression such as a.b.c, or None for any other."""
    if isinstance(node, ast.Attribute):
        owner = dotted_name(node.value)
        return owner and owner + [node.attr]
    return [node.id] if isinstance(node, ast.Name) else None


def resolve(parts, names, scope):
    """Returns what a dotted name stands for, and imports the modules on the way to it."""
    root = parts[0]
    if root not in names:
        if hasattr(builtins, root):
            names[root] = getattr(builtins, root)
        elif scope and len(parts) == 1:
            raise no_member(scope, root)
        else:
            names[root] = importlib.import_module(root)
    value = names[root]
    for part in parts[1:]:
        if not hasattr(value, part):
            submodule = hasattr(value, "__path__") and value.__name__ + "." + part
            if not submodule or not importlib.util.find_spec(submodule):
                raise no_member(value, part)
            importlib.import_module(submodule)
        value = getattr(value, part)
    return value


def no_member(owner, name):
    title = getattr(owner, "__name__", type(owner).__name__)
    message = "%s has no %s." % (title, name)
    for close in difflib.get_close_matches(name, dir(owner), 1, cutoff=0.75):
        message += " Did you mean %s?" % close
    if version_of(title):
        message += " This is %s: install a version that has it." % version_of(title)
    return Unusable(message)


def version_of(module_name):
    package = module_name.partition(".")[0]
    version = getattr(sys.modules.get(package), "__version__", None)
    return "%s %s" % (package, version) if version else ""


def signature(callee):
    try:
        return inspect.signature(callee)
    except (TypeError, ValueError):  # Compiled code may have none.
        return None


def seed_keyword(callee, call):
    """Returns the name of a parameter for the seed that a call leaves out, or None."""
    given = {keyword.arg for keyword in call.keywords}
    for candidate in getattr(callee, "__mro__", [callee]):
        parameters = getattr(signature(candidate), "parameters", {})
        given.update(list(parameters)[: len(call.args)])
        if given & {"seed", "rng", None}:
            return None
        for name in ("seed", "rng"):
            if name in parameters:
                return name
        # A constructor that takes **kwargs may pass the seed on to its base class.
        if not any(p.kind is p.VAR_KEYWORD for p in parameters.values()):
            break
    return None


def bare_call(name, callee):
    """Returns how a class or function that was given by its name alone is called."""
    if inspect.isclass(callee):
        return Call("({dim})")
    if not callable(callee):
        raise not_callable(name)
    return call_of(name, signature(callee))


class Placeholders(ast.NodeTransformer):
    """Turns {dim}, which Python parses as a set, into the variable __dim."""

    def __init__(self):
        self.used = set()

    def visit_Set(self, node):
        name = len(node.elts) == 1 and getattr(node.elts[0], "id", None)
        if not name:
            return self.generic_visit(node)
        if name not in PLACEHOLDERS:
            raise Unusable("{%s} is no placeholder. They are {dim}, {points} and {seed}" % name)
        self.used.add(name)
        return ast.Name("__" + name, ast.Load())


def bound_names(tree):
    """Returns the variables of an expression itself: placeholders, parameters and loop variables."""
    names = {"__" + name for name in PLACEHOLDERS}
    for node in ast.walk(tree):
        if isinstance(node, ast.arg):
            names.add(node.arg)
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
    return names


def compile_source(text):
    """Returns make(dim, points, seed), the placeholders on which it depends, and its Call."""
    scope, text = split_scope(text)
    names = dict(vars(scope)) if scope else {}
    tree = ast.parse(text.strip(), EXPRESSION, "eval")
    call = Call("")
    if dotted_name(tree.body):
        call = bare_call(text, resolve(dotted_name(tree.body), names, scope))
        tree = ast.parse(text.strip() + call.arguments, EXPRESSION, "eval")
    placeholders = Placeholders()
    body = placeholders.visit(tree).body
    bound = bound_names(body)

    def value(node):
        parts = dotted_name(node)
        return resolve(parts, names, scope) if parts and parts[0] not in bound else None

    for node in list(ast.walk(body)):
        value(node)  # Imports its modules.
        # Left without a seed, SciPy and QMCPy take one from the system and could never repeat.
        if isinstance(node, ast.Call) and "seed" not in placeholders.used:
            keyword = seed_keyword(value(node.func), node)
            if keyword:
                node.keywords.append(ast.keyword(keyword, ast.Name("__seed", ast.Load())))

    function = ast.parse("lambda __dim, __points, __seed: 0", EXPRESSION, "eval")
    function.body.body = body
    code = compile(ast.fix_missing_locations(function), EXPRESSION, "eval")
    return eval(code, names), placeholders.used, call
