"""`grader validate`."""

from grader.cli.options import Bank
from grader.course.issuing.validate import supplies


def command(bank: Bank) -> None:
    """Check that each exercise of a bank can be met, and estimate its distinct variants."""
    for supply in supplies(bank):
        noun = "variant" if supply.variants == 1 else "variants"
        count = f"{supply.certainty} {supply.variants} distinct {noun}"
        if supply.certainty == "more than":
            count += " (perhaps far more: none repeated in a sample)"
        print(f"{supply.id} ({supply.task}): can be met, with {count}")
