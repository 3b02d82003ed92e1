import pytest

from grader.generation.parameters import fill
from grader.model.errors import InputError

VALUES = {"p": 3, "rate": "0.1", "half": "1/2", "item": "table"}


@pytest.mark.parametrize(
    ("text", "filled"),
    [
        ("{{ p }} x1", "3 x1"),
        ("{{ p / 4 }}, {{ 6 / p }}, {{ p ** -1 }}", "3/4, 2, 1/3"),
        ("{{ rate }}, {{ rate * p }}, {{ 0.1 + 0.2 }}", "0.1, 3/10, 3/10"),
        ("{{ (p / 8) | round(2) }}, {{ [p, 7] | max }}, {{ -p | abs }}", "0.38, 7, 3"),
        (
            "{{ [half, 0.75] | max }}, {{ [half, p] | min }}, {{ [rate, 0.2] | sum }}",
            "0.75, 1/2, 3/10",
        ),
        ("{{ half == 0.5 }}, {{ p / 10 == 0.3 }}, {{ rate < half < 1 }}", "True, True, True"),
        ("{{ half == '1/2' }}, {{ item == 'table' }}, {{ half in ['1/2'] }}", "True, True, True"),
        ("{{ (-1 / p) | round }}, {{ (-1 / p) | round(1) }}", "0, -0.3"),
        ("{{ item | capitalize }}{{ 's' if p > 1 }}", "Tables"),
        (
            "{% set q = 2 * p %}{% for i in range(1, p) %}+ {{ q }} x{{ i }} {% endfor %}",
            "+ 6 x1 + 6 x2 ",
        ),
        ("{{ range(p) | join(', ') }}", "0, 1, 2"),
        ("no {# template #} here", "no {# template #} here"),
    ],
)
def test_arithmetic_is_exact(text, filled):
    assert fill(text, VALUES) == filled


@pytest.mark.parametrize(
    "text",
    [
        "{{ p.__class__ }}",
        "{{ p['__class__'] }}",
        "{{ item | attr('__class__') }}",
        "{{ item.format(p) }}",
        "{{ lipsum() }}",
        "{% include 'bank.yaml' %}",
        "{% macro again() %}{{ again() }}{% endmacro %}",
        "{{ 9 ** 9 ** 9 }}",
        "{{ 9 ** (9 ** 9) }}",
        "{{ -p ** 2 }}",
        "{{ (1 + 99 ** 50) ** 50 }}",
        "{{ item * 10 ** 12 }}",
        "{{ range(10 ** 12) }}",
        "{{ range(10 ** 50) }}",
        "{{ p | round(10 ** 9) }}",
        "{% for a in item %}" * 9 + "{% endfor %}" * 9,
        "{% set item = item ~ item %}" * 60,
        "{% set p = [p, p] %}" * 60,
        "{{" + "(" * 5000,
        "{{ p",
        "{{ unknown }}",
        "{{ unknown == 1 }}",
        "{{ item < 1 }}",
    ],
    ids=lambda text: text[:30],
)
def test_escapes_and_runaways_are_refused(text):
    with pytest.raises(InputError):
        fill(text, VALUES)
