"""What tells one rule set from another."""

import hashlib
from collections.abc import Iterator

from clausebook.engine.model import Rule, RuleSet
from clausebook.units import System


def differences(
    a: RuleSet, system_a: System, b: RuleSet, system_b: System
) -> Iterator[tuple[Rule | None, Rule | None]]:
    """A new number, title or `checked` is no difference. None is a rule that a set lacks."""
    for name in {**a.rules, **b.rules}:
        in_a, in_b = a.rules.get(name), b.rules.get(name)
        if in_a is None or in_b is None or in_a.form(system_a) != in_b.form(system_b):
            yield in_a, in_b


def fingerprint(rule_set: RuleSet, system: System) -> str:
    """It changes with any rule's meaning, clause or mark, and not with a comment or a title."""
    forms = ((rule, rule.form(system)) for rule in rule_set.rules.values())
    lines = sorted(f"{r.name}|{form}|{r.clause}|{form.checked.value}" for r, form in forms)
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:12]
