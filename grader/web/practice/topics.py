"""The bundled banks as the home page lists them."""

from functools import cache

from grader.content.text import Text, catalogue, say
from grader.course.bundled import banks

# The headings, with the tasks under each. Any other task is under "models".
_TOPICS = {
    "simplex": "simplex pivot",
    "models": "",
    "duality": "dual-problem dual-from-tableau complementary-slackness farkas",
    "changes": "sensitivity parametric reoptimize integer",
    "nonlinear": "extrema lagrange convexity kuhn-tucker lagrangian-dual feasible-directions",
}


@cache
def topics() -> dict[str, dict[str, Text]]:
    """Each topic's banks with their titles, in the catalogue's order, which is that of a course."""
    order = {key: place for place, key in enumerate(catalogue("web"))}
    topic_of = {task: topic for topic, tasks in _TOPICS.items() for task in tasks.split()}
    found: dict[str, dict[str, Text]] = {topic: {} for topic in _TOPICS}
    for bank in sorted(banks(), key=lambda bank: order.get(f"bank-{bank['name']}", len(order))):
        name, topic = bank["name"], topic_of.get(bank["tasks"][0], "models")
        found[topic][name] = say(f"web.bank-{name}") if f"bank-{name}" in order else bank["title"]
    return found


def title_of(bank: str) -> Text:
    return next(titles[bank] for titles in topics().values() if bank in titles)
