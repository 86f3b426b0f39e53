"""What one post has been told stands where. It shares no code with the rules.

It reads the signalman's accepted actions, and the words that went out and came in. It never looks
at a post's state or holds. Where it cannot be sure of a place, it claims the less.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

OUT = ("D", "returned")
REFUSING = ("X", "Xm", "Xo", "decline")
RUNAWAYS = ("SOS2", "SOS3", "SOS5")
FALSE_ALARM_WITHIN = 120_000
# What is on a track for as long as its train is in the section.
OF_A_TRAIN = ("vehicle", "fouled")
# The kinds that a neighbour tells of, by link or by telephone.
TOLD = dict.fromkeys(("emerged", "part", "wagons"), "vehicle") | {
    "obstruction": "obstruction",
    "fouled": "fouled",
}
# Rubrics 51, 52, 55, 56, 61, 62 and 64 of the E 376. After the last five a train waits for leave.
RUBRICS = (
    *("ahead", "back"),
    *("with_leave", "if_clear", "assisted_ahead", "assisted_back", "assisted_if_clear"),
)


@dataclass(frozen=True)
class Thing:
    kind: str
    name: str
    # The far post of its section; none if it is at the post.
    peer: str = ""
    tracks: frozenset = frozenset()
    # It is on one of these tracks, and only the rules may know on which.
    vague: bool = False
    # For a train with a C: whether it runs away from this post.
    outward: bool | None = None
    seen: bool = False
    # This post has sent it on, by a C that it has not taken back.
    onward: bool = False
    # The line that told of it, as (announcer, code, number).
    line: tuple = ()
    # A report that one post made alone: which.
    by: str = ""


class Row:
    """The tracks of a line whose block posts are in one row."""

    def __init__(self, line):
        self.posts = [line.sections[0].origin, *(section.end for section in line.sections)]
        self.double = line.sections[0].tracks == 2
        self.intermediate = [p for p in self.posts if line.posts[p].kind == "intermediate"]
        self.station_tracks = {post: line.posts[post].tracks for post in self.posts}

    def between(self, rear, ahead):
        start, end = self.posts.index(rear), self.posts.index(ahead)
        return self.posts[start : end + 1] if start < end else self.posts[end : start + 1][::-1]

    def rail(self, name):
        """The pieces of "3>5", or of "3=5", which is both tracks."""
        ends = name.replace("=", ">").replace("-", ">").split(">")
        if len(ends) != 2 or not set(ends) <= set(self.posts):
            return frozenset()
        pieces = set(pairwise(self.between(*ends)))
        both = "=" in name or not self.double
        return frozenset(pieces | {piece[::-1] for piece in pieces if both})

    def leading_onto(self, post, tracks):
        """The running lines at a post that join these tracks."""
        return frozenset(("line", *piece) for piece in tracks if post in piece)

    def at_post(self, post, track=""):
        """Whatever is at a post is in the way of closing it. An intermediate post has no loop."""
        everywhere = track == "post" or post in self.intermediate
        lines = self.leading_onto(post, self.rail(f"{self.posts[0]}={self.posts[-1]}"))
        named = self.station_tracks[post] if everywhere else [track]
        return frozenset({("post",), *(("track", name) for name in named)}) | (
            lines if everywhere else frozenset()
        )


class Ledger:
    def __init__(self, row, post):
        self.row, self.post, self.things = row, post, set()
        # Each announcement by its reference, with its time and the things that it moves.
        self.lines = {}
        # The alarms that had their SOSz before any E.
        self.acknowledged = set()
        self.shunts, self.in_siding, self.statements = set(), set(), {}

    def find(self, name, peer=None, kinds=("vehicle",)):
        return {
            thing
            for thing in self.things
            if thing.name == name and peer in (None, thing.peer) and thing.kind in kinds
        }

    def change(self, things, **changes):
        self.things = self.things - things | {replace(thing, **changes) for thing in things}

    def sighted(self, train, peer=None):
        self.change({thing for thing in self.find(train, peer) if thing.peer}, seen=True)

    def put_at_post(self, name, tracks=None):
        self.things -= self.find(name, "")
        self.things.add(Thing("vehicle", name, "", tracks or self.row.at_post(self.post)))

    def reported_in(self, train, peer, **particulars):
        """A word of a train in a section, which need not be the first."""
        if not self.find(train, peer) and (peer, train) not in self.shunts:
            tracks = self.row.rail(f"{self.post}={peer}")
            self.things.add(Thing("vehicle", train, peer, tracks, vague=True, **particulars))
        self.sighted(train, peer)

    def loose(self, train, peer):
        """All of that name in a section that did not come in on a C."""
        return {t for t in self.find(train, peer, OF_A_TRAIN) if t.outward is None}

    # What was said between the posts

    def hear(self, entry):
        kind = type(entry).__name__
        if kind == "Announced" and not entry.withdrawn:
            self._announced(entry, entry.message)
        elif kind == "Answered" and entry.message.code not in REFUSING:
            self._answered(entry)
        elif kind == "Told" and not entry.mine:
            self._told(entry)
        elif kind == "Stated":
            self.statements[entry.peer, entry.mine] = entry.message.claims
        elif kind in ("Agreed", "Settled"):
            self._agreed(entry.peer)

    def _announced(self, entry, said):
        peer, code, train = entry.peer, said.code, said.train
        tracks, moves, own_c = self.row.rail(said.rail), set(), (self.post, "C")
        line = (said.ref.announcer, code, said.ref.number) if said.ref else ()
        if code == "C" and train:
            moves = self._entered(entry, tracks)
        elif code in OUT:
            outward = entry.mine == (code == "returned")
            moves = {t for t in self.find(train, peer, OF_A_TRAIN) if t.outward in (outward, None)}
            gone_on = any(t.outward and t.peer != peer for t in self.find(train))
            known = gone_on or train in self.in_siding or self.find(train, "")
            if entry.mine and not known:
                self.put_at_post(train)
        elif code == "Am":
            self.shunts.add((peer, train))
        elif code == "close-track":
            self.things.add(Thing("closure", "", peer, tracks, line=line))
        elif code in RUNAWAYS and said.details.lasting:
            self.things.add(Thing("runaway", train, peer, tracks, line=line))
        elif code == "SOS4" and said.details.lasting and train and peer in self.row.posts:
            self.reported_in(train, peer, line=line)
        elif code == "Da" and said.details.stays:
            self.in_siding.add(train)
        elif code == "Da" and said.details.leaves and train and not entry.mine:
            self.reported_in(train, next(p for p in self.row.posts if p != self.post), line=line)
        elif code == "E" and (peer, said.target) in self.lines:
            cancelled, moved = self.lines[peer, said.target]
            if cancelled.message.code == "D":
                self.things |= moved
        if code == "E" and said.target and (said.target.announcer, said.target.code) == own_c:
            self.change(self.find(train), onward=False)
        if code.startswith("SOS") or said.details.standing:
            self.sighted(train)
        self.lines[peer, said.ref] = (entry, moves)
        self.acknowledged.discard((peer, said.ref))

    def _entered(self, entry, tracks):
        train, peer = entry.message.train, entry.peer
        vaguer = {t for t in self.find(train, peer) if t.outward is None and t.tracks & tracks}
        here = self.find(train, "") if entry.mine else set()
        self.things -= vaguer | here
        self.in_siding.discard(train)
        if entry.mine:
            self.change(
                {t for t in self.find(train) if t.outward is False and t.peer != peer}, onward=True
            )
        unasked = entry.message.details.unasked
        self.things.add(Thing("vehicle", train, peer, tracks, False, entry.mine, unasked))
        return here

    def _answered(self, entry):
        peer = entry.peer
        asked, _moves = self.lines.get((peer, entry.message.ref), (None, None))
        if asked is None:
            return
        code, train, target = asked.message.code, asked.message.train, asked.message.target
        if code.startswith("SOS") and not any(
            e.message.target == asked.message.ref for e, _moves in self.lines.values()
        ):
            self.acknowledged.add((peer, asked.message.ref))
        elif code in OUT:
            outward = asked.mine == (code == "returned")
            self.things -= {t for t in self.find(train, peer) if t.outward == outward}
            self.things -= self.loose(train, peer)
            if code == "D" and not asked.mine:  # it ran, whatever an E had said
                self.things -= {t for t in self.find(train, "") if t.line == ("never left",)}
        elif code == "Da" and asked.message.details.stays:
            self.things -= {t for t in self.find(train) if t.peer and t.outward is None}
        elif code == "Dm":
            self.shunts.discard((peer, train))
        elif code in ("open-track", "all-clear") and target:
            self._end(peer, target)
        elif code == "E" and target:
            self._cancelled(asked, target)

    def _end(self, peer, target):
        line = (target.announcer, target.code, target.number)
        self.things -= {t for t in self.things if (t.peer, t.line) == (peer, line)}
        if target.code == "E376":
            self.things -= self.find(target.train, peer, ["obstruction"])

    def _cancelled(self, cancel, target):
        peer, train = cancel.peer, target.train
        line, moved = self.lines.get((peer, target), (None, set()))
        # What a neighbour has struck from his book is his own affair, if we only heard it.
        by_announcer = cancel.mine == (target.announcer == self.post)
        if target.code == "C":
            outward = target.announcer == self.post
            unseen = {t for t in self.find(train, peer) if t.outward == outward}
            unseen = {thing for thing in unseen if not (thing.seen or thing.onward)}
            self.things -= unseen
            if unseen and outward and not self.find(train):
                tracks = next((t.tracks for t in moved), self.row.at_post(self.post))
                self.things.add(Thing("vehicle", train, "", tracks, line=("never left",)))
        elif target.code == "D" and target.announcer == self.post:
            if any(thing.peer for thing in self.find(train)):
                self.things -= self.find(train, "")
        elif target.code == "close-track" and by_announcer:
            self._end(peer, target)
        elif target.code.startswith("SOS") and by_announcer:
            late = line and cancel.mine and cancel.at - line.at > FALSE_ALARM_WITHIN
            if not (late or (cancel.mine and (peer, target) in self.acknowledged)):
                self._end(peer, target)

    def _told(self, entry):
        peer = entry.peer
        for claim in entry.message.claims if peer in self.row.posts else ():
            kind = TOLD.get(claim.reason.partition(" ")[0]) or TOLD.get(claim.code)
            if entry.message.code == "hold" and kind:
                tracks = self.row.rail(claim.rail)
                self.things.add(Thing(kind, claim.train, peer, tracks, by=peer))
            elif entry.message.code == "lifted" and kind:
                # He takes back his own report, or has seen the vehicle joined to a train.
                named = self.find(claim.train, peer, [kind]) | self.find("", peer, [kind])
                if kind == "vehicle" and (entry.heard or claim.announcer == self.post):
                    self.things -= self.loose(claim.train, peer)
                self.things -= {thing for thing in named if thing.by == peer}

    def _agreed(self, peer):
        claims = self.statements[peer, True]
        # Both have signed what stands, so no E can take an earlier D back.
        for line in [key for key in self.lines if key[0] == peer and key[1].code == "D"]:
            self.lines[line] = (self.lines[line][0], set())
        for claim in (claim for claim in claims if claim.struck):
            tracks = self.row.rail(claim.rail)
            if claim.code in ("C", "emerged"):
                struck = self.find(claim.train, peer, OF_A_TRAIN)
                self.things -= {t for t in struck if t.tracks & tracks or t.kind == "fouled"}
                if claim.reason == f"at {self.post}" and struck and not self.find(claim.train):
                    self.put_at_post(claim.train)
            elif claim.code == "obstruction":
                struck = self.find(claim.train, peer, ["obstruction", "fouled"])
                self.things -= {thing for thing in struck if thing.tracks & tracks}
            else:
                line = (claim.announcer, claim.code, claim.number)
                self.things -= {t for t in self.things if (t.peer, t.line) == (peer, line)}
        for claim in (claim for claim in claims if not claim.struck):
            tracks, line = self.row.rail(claim.rail), (claim.announcer, claim.code, claim.number)
            if claim.code == "C" and not self.find(claim.train, peer):
                outward = claim.announcer == self.post
                self.things.add(Thing("vehicle", claim.train, peer, tracks, outward=outward))
            elif claim.code == "close-track" or claim.code in RUNAWAYS:
                kind = "closure" if claim.code == "close-track" else "runaway"
                self.things.add(Thing(kind, claim.train, peer, tracks, line=line))

    # What the signalman reported in his own book

    def report(self, action, entries, rail_in_use):
        """`entries` say only which section was meant, and what name a part was given."""
        verb, train, details = action.verb, action.train, action.details
        report = next((e for e in entries if type(e).__name__ == "Reported"), None)
        peer, track = report.place.peer if report else "", details.get("track", "")
        listed = track == "post" or track in self.row.station_tracks[self.post]
        if action.heard:
            return
        if verb == "here" or (verb == "wagons" and not peer and (track or "of" not in details)):
            lines = self.row.rail(track or (action.peer and rail_in_use(action.peer)))
            onto = self.row.leading_onto(self.post, lines)
            self.put_at_post(train, self.row.at_post(self.post, track) | onto)
            self.change({t for t in self.find(train) if t.outward is False}, seen=True)
        elif verb == "wagons" and peer and (track or "of" not in details):
            self.things -= self.find(train, "")
            tracks = self.row.rail(track or f"{self.post}={peer}")
            self.things.add(Thing("vehicle", train, peer, tracks, by=self.post))
        elif verb == "wagons":
            self.things -= self.find(train, "")
            self._left_behind(train, details["of"], peer)
        elif verb == "divide":
            self._left_behind(report.other, train, peer)
        elif verb in ("gone", "join") and not peer:
            gone = [train] if train else [e.train for e in entries if hasattr(e, "train")]
            self.things -= {thing for name in gone for thing in self.find(name, "")}
        elif verb in ("join", "not-there"):
            self.things -= self.loose(train, peer)
        elif verb == "renumber":
            self.change(self.find(train, ""), name=details["as"], line=())
        elif verb == "standing":
            inbound = {t for t in self.find(train) if t.outward is False}
            self.change(inbound if len(inbound) == 1 else set(), seen=True)
        elif verb == "radio":
            self.sighted(train)
            if details["code"] == "4" and action.peer in self.row.posts:
                self.reported_in(train, action.peer, by=self.post)
        elif verb == "close-track" and listed:
            self.things.add(Thing("closure", action.text, "", self.row.at_post(self.post, track)))
        elif verb == "open-track" and listed:
            tracks = self.row.at_post(self.post, track)
            ended = {t for t in self.things if t.kind != "vehicle" and t.tracks == tracks}
            named = {thing for thing in ended if thing.name == action.text}
            self.things -= named or ended
        elif verb == "form" and action.text == "E376":
            self._drivers_report(train, details, entries[0])

    def _left_behind(self, name, train, peer):
        """It stands where its train does."""
        places = {(thing.tracks, thing.vague) for thing in self.find(train, peer)}
        tracks, vague = places.pop() if len(places) == 1 else (None, True)
        if not peer:
            self.put_at_post(name, tracks)
        else:
            tracks = tracks or self.row.rail(f"{self.post}={peer}")
            self.things.add(Thing("vehicle", name, peer, tracks, vague, by=self.post))
            self.sighted(train, peer)

    def _drivers_report(self, train, details, form):
        peer, parts = form.peer, {key: details[key] for key in RUBRICS if key in details}
        divided = set(parts.values()) - {"A"}
        part = getattr(form, "part", "") or f"{train}/2"
        self.sighted(train, peer or None)
        if peer and (details["nature"] != "incident" or divided or parts.keys() & RUBRICS[2:]):
            self.reported_in(train, peer, by=self.post)
        if divided and not self.find(part, peer):
            self._left_behind(part, train, peer)
        if "obstructed" in details and not peer:
            tracks = self.row.at_post(self.post, details.get("track", "post"))
            self.things.add(Thing("obstruction", train, "", tracks))
        elif "obstructed" in details:
            goal = details["obstructed_normal"]
            rail = {peer: f"{self.post}>{peer}", self.post: f"{peer}>{self.post}"}.get(goal)
            tracks = self.row.rail(rail or f"{self.post}={peer}")
            self.things.add(Thing("obstruction", train, peer, tracks, by=self.post))
        wide = parts.get("if_clear", "") + parts.get("assisted_if_clear", "")
        for name in [train] * bool({"A", "B"} & set(wide)) + [part] * ("C" in wide):
            if peer and self.find(name, peer):
                tracks = self.row.rail(f"{self.post}={peer}")
                on_it = [t.tracks for t in self.find(name, peer) if not t.vague]
                beside = tracks.difference(*on_it)
                self.things.add(Thing("fouled", name, peer, beside, len(on_it) != 1, by=self.post))
