"""What a replacement is told about getting its post's books back."""

from __future__ import annotations

from collections.abc import Iterator

from blokpost.duty.reminders import Reminder
from blokpost.feed import Feed
from blokpost.post import Post
from blokpost.rules.actions import Action
from blokpost.rules.checks.replacement import RULE
from blokpost.text import Text, _, hinted, join

# No action of the books: the window has a dialog for it.
BOOKS_OFFERED = "books-offered"
PARTS = ("books", "timetable", "publications")
NEXT = _(
    "The post then opens again, and what was written here is set aside. Sign on, and agree with "
    "each neighbour on what stands. No train passes before that."
)


def situation(post: Post, feed: Feed) -> Text:
    if not feed.is_heard:
        return _("The chief's desk does not answer. Switch it on, and pair this computer there.")
    if not feed.lost:
        return _("The chief's desk has no earlier books of this post.")
    text = _("The chief's desk has the earlier books of this post, up to {time}.")
    return text.fill(time=post.scene().time(feed.lost[1]))


def parts(feed: Feed) -> dict[str, Text]:
    """What comes back, by the names of `Fetch.progress`."""
    if not (feed.lost and (offer := feed.offer)):
        return {}
    return {
        "books": _("The books, with this post's own staff and local instruction"),
        "timetable": _("The timetable and calendar")
        if offer.stored
        else _("No timetable of its own: the chief's desk has no copy of one"),
        "publications": _("What the chief has published: staff, notices, limits and trains"),
    }


def warnings(post: Post, feed: Feed) -> Iterator[Reminder]:
    if feed.replacement.awaits:
        first = _("This new computer sends only emergency messages.")
        text = hinted(join(" ", [first, situation(post, feed)]), "books")
        yield Reminder(RULE, text, Action(BOOKS_OFFERED), urgent=True)
    elif feed.lost and feed.is_heard:
        yield Reminder("link", situation(post, feed), Action(BOOKS_OFFERED))
