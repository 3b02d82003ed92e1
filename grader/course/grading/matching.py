"""Whose each file is. Nothing is guessed: a doubtful file is left unmatched, with the reason."""

import posixpath
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.content.text import Message, listed, say
from grader.course.grading.class_results import Unmatched
from grader.course.grading.directory import NOBODY, Directory, Ids
from grader.course.grading.gradebooks.gradebook import Gradebook
from grader.course.grading.gradebooks.senders import Sender, sent_as

MAX_NAMED = 6  # variants in one reason

# For each of these files, the ids on its `Variant` lines, or why it cannot be read.
ReadVariants = Callable[[list[str]], Iterable[list[str] | Message]]


@dataclass
class Matching:
    files: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))  # by variant
    notes: dict[str, list[Message]] = field(default_factory=lambda: defaultdict(list))
    unmatched: list[Unmatched] = field(default_factory=list)
    # Variants with files that only their own `Variant` line ties to the student.
    self_declared: set[str] = field(default_factory=set)


@dataclass
class _Parcel:
    """Files that go together, and the variants that they may belong to."""

    files: list[str]
    sender: Sender | None
    owners: Ids
    tied: bool = True  # to its owners by the LMS or by its name
    doubt: Message | None = None


def match(
    names: Sequence[str],
    directory: Directory,
    read_variants: ReadVariants,
    gradebook: Gradebook | None,
    assigned: Mapping[str, str | None],
) -> Matching:
    """`assigned` are the files that the instructor gave to a variant, or to nobody."""
    matcher = _Matcher(names, directory, gradebook)
    parcels = matcher.parcels([name for name in names if name not in assigned])
    unsettled = [parcel for parcel in parcels if len(parcel.owners) != 1 or parcel.doubt]
    opened = [name for parcel in unsettled for name in parcel.files]
    stated = dict(zip(opened, read_variants(opened), strict=True))
    for parcel in unsettled:
        matcher.settle(parcel, stated)
    matcher.follow_neighbours(parcels)
    matcher.refuse_rivals(parcels)
    return _matching(parcels, assigned)


def _matching(parcels: list[_Parcel], assigned: Mapping[str, str | None]) -> Matching:
    matching = Matching()
    for parcel in parcels:
        if parcel.doubt:
            matching.unmatched += [Unmatched(name, parcel.doubt) for name in parcel.files]
            if len(parcel.owners) <= MAX_NAMED:
                for owner in parcel.owners:
                    matching.notes[owner].append(
                        say("matching.may-be-theirs", file=parcel.files[0])
                    )
            continue
        (owner,) = parcel.owners
        matching.files[owner] += parcel.files
        if not parcel.tied and parcel.sender is None:
            matching.self_declared.add(owner)
    for name, chosen in assigned.items():
        if chosen is None:
            matching.unmatched.append(Unmatched(name, say("matching.ignored")))
        else:
            matching.files[chosen].append(name)
    for owner in matching.self_declared:
        if len(files := matching.files[owner]) > 1:
            matching.notes[owner].append(say("matching.joined", files=listed(files)))
    matching.unmatched.sort(key=lambda unmatched: unmatched.file)
    return matching


def _named(variants: Ids) -> str:
    first = ", ".join(sorted(variants)[:MAX_NAMED])
    return f"{first}, …" if len(variants) > MAX_NAMED else first


class _Matcher:
    def __init__(
        self, names: Sequence[str], directory: Directory, gradebook: Gradebook | None
    ) -> None:
        self.directory = directory
        self.gradebook = gradebook
        shared = posixpath.commonprefix([name.split("/")[:-1] for name in names])
        self.outer = len(shared)  # folders that hold everything say little of any one file

    def parcels(self, names: list[str]) -> list[_Parcel]:
        parcels = []
        by_sender: dict[Sender, list[str]] = defaultdict(list)
        for name in names:
            if sent := sent_as(name):
                by_sender[sent.sender].append(name)
            else:
                parcels.append(self._by_path(name))
        return parcels + [self._by_sender(sender, files) for sender, files in by_sender.items()]

    def _by_sender(self, sender: Sender, files: list[str]) -> _Parcel:
        owners, book = self.directory.named(sender.name), self.gradebook
        if book and book.system == sender.system and sender.number in book.students:
            owners = self.directory.identify(book.students[sender.number]) or owners
        elif coded := self.directory.coded(sender.number):
            # Moodle's number is not a user's id, and so only tells namesakes apart.
            if sender.system == "canvas" and owners.isdisjoint(coded):
                owners |= coded
            else:
                owners = (owners & coded) or owners
        if not owners and sender.system == "moodle":
            owners = NOBODY.union(*self.directory.mentions(sender.name).people)
        return _Parcel(files, sender, owners, tied=bool(owners))

    def _by_path(self, name: str) -> _Parcel:
        *folders, file = name.split("/")
        parts = [*folders[self.outer :], posixpath.splitext(file)[0]]
        people, variants = self._spoken_of(parts)
        if not people and not variants and parts[0].isdecimal():
            variants = self.directory.variant(parts[0])
        if not people and not variants and self.outer:
            people = self.directory.anyone(folders[self.outer - 1])
        if people and variants and people.isdisjoint(variants):
            doubt = say("matching.name-conflict", variants=_named(people | variants))
            return _Parcel([name], None, people, doubt=doubt)
        owners = (people & variants) or people or variants
        return _Parcel([name], None, owners, tied=bool(owners))

    def _spoken_of(self, parts: list[str]) -> tuple[Ids, Ids]:
        """The students and the variants that a path names. A student's own folder settles it."""
        people = variants = NOBODY
        for index, part in enumerate(parts):
            found = self.directory.mentions(part)
            if found.people:
                people = found.people[0].intersection(*found.people) or NOBODY.union(*found.people)
            is_group = index < len(parts) - 1 and not (found.people or _may_name_a_variant(part))
            if not variants and not is_group:
                variants = NOBODY.union(*found.variants)
            if len(people) == 1:
                break
        return people, variants

    def settle(self, parcel: _Parcel, stated: Mapping[str, list[str] | Message]) -> None:
        """Let what the files say of themselves decide what their names left open."""
        found = [stated[name] for name in parcel.files]
        ids = [text for each in found if isinstance(each, list) for text in each]
        declared = NOBODY.union(*map(self.directory.variant, ids))
        if parcel.sender:
            declared |= self._in_own_names(parcel)
        narrowed = declared & parcel.owners if parcel.owners else declared
        if len(narrowed) == 1:
            parcel.owners, parcel.doubt = narrowed, None
        elif parcel.doubt is None and (candidates := parcel.owners or declared):
            key = "matching.several-students" if parcel.owners else "matching.several-variants"
            parcel.owners, parcel.doubt = candidates, say(key, variants=_named(candidates))
        elif parcel.doubt is None:
            parcel.doubt = _why_nobodys(parcel, ids, found[0])

    def _in_own_names(self, parcel: _Parcel) -> Ids:
        found = NOBODY
        for sent in filter(None, map(sent_as, parcel.files)):
            people, variants = self._spoken_of(posixpath.splitext(sent.own_name)[0].split("/"))
            found |= (people & variants) or people | variants
        return found

    def follow_neighbours(self, parcels: list[_Parcel]) -> None:
        """In a folder whose files declare one variant and name nobody, all are of that variant."""
        folders: dict[str, list[_Parcel]] = defaultdict(list)
        for parcel in parcels:
            if parcel.sender is None and parcel.files[0].count("/") > self.outer:
                folders[posixpath.dirname(parcel.files[0])].append(parcel)
        for inside in folders.values():
            owners = NOBODY.union(*(parcel.owners for parcel in inside))
            if len(owners) == 1 and not any(parcel.tied for parcel in inside):
                for parcel in inside:
                    parcel.owners, parcel.doubt = owners, None

    def refuse_rivals(self, parcels: list[_Parcel]) -> None:
        """Two people whom the LMS tells apart never share a variant."""
        claims: dict[Ids, list[_Parcel]] = defaultdict(list)
        for parcel in parcels:
            if parcel.sender and parcel.doubt is None:
                claims[parcel.owners].append(parcel)
        enrolled = self._enrolled()
        for owners, rivals in claims.items():
            tied = [parcel for parcel in rivals if parcel.tied]
            numbers = {parcel.sender.number for parcel in tied or rivals if parcel.sender}
            is_someones = bool(tied) or owners in enrolled
            for parcel in rivals:
                if len(numbers) > 1 or (is_someones and not parcel.tied):
                    parcel.doubt = say("matching.claimed-twice", variant=_named(owners))

    def _enrolled(self) -> set[Ids]:
        """The variants whose students have a row of their own in the gradebook."""
        students = self.gradebook.students.values() if self.gradebook else ()
        return set(map(self.directory.identify, students))


def _may_name_a_variant(folder: str) -> bool:
    """`101` and `Variant 101` are a variant's folder; `Group 101` is not."""
    words = folder.casefold().replace("_", " ").replace("-", " ").split()
    return len(words) == 1 or folder.casefold().startswith(("var", "вар", "student", "студент"))


def _why_nobodys(parcel: _Parcel, ids: list[str], first: list[str] | Message) -> Message:
    """`ids` are from all the `Variant` lines, and `first` is what the first file gave."""
    if unknown := [text for text in ids if any(map(str.isdigit, text))]:
        return say("matching.no-such-variant", variant=unknown[0])
    if isinstance(first, Message):
        return say("matching.unreadable", reason=first)
    if parcel.sender and not parcel.sender.is_anonymous:
        return say("matching.unknown-sender", name=parcel.sender.name)
    return say("matching.nobody")
