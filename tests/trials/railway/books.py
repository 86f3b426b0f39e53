"""What befalls the links and the books: cuts, restarts, dead computers, restores and statements."""

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind
from blokpost.rules.checks.statements import can_be_struck, standing, token
from tests.trials.railway import answers, posts
from tests.trials.railway.telephone import hold_words

# What a claim of each code says is there.
CLAIMED = {
    "C": Kind.TRAIN,
    "emerged": Kind.TRAIN,
    "A": Kind.PROMISE,
    "assist": Kind.LEAVE,
    "order": Kind.ORDER,
    "protection": Kind.STAFF,
    "obstruction": Kind.OBSTRUCTION,
    "distress": Kind.FAILURE,
    "SOS4": Kind.FAILURE,
    "SOS1": Kind.DEFECT,
    **dict.fromkeys(("SOS2", "SOS3", "SOS5"), Kind.WAGONS),
}
# A statement by telephone can add a train, and need not list what one post's forms hold.
FROM_FORMS = ("protection", "obstruction", "distress", "emerged", "order", "in-charge")
SPEAKABLE = ("C", *FROM_FORMS, "signal", "points")
# Anything else that is over may be left standing, to be ended in the usual way.
ALWAYS_STRUCK = ("CCV", "HS", "Aa", "Am", "distress", "SOS4")


def _any_link(r):
    return r.pick(pair(post, peer) for post in r.wire.posts for peer in r.scene(post).partners)


def cut(r):
    r.wire.cut(_any_link(r))


def mend(r):
    if two := r.pick(two for two in r.wire.cuts if two not in r.wire.paper):
        r.wire.mend(two)


def delay(r):
    r.wire.delay(_any_link(r))


def wait(r):
    r.wire.flush()
    r.wire.wait(180)


def midnight(r):
    r.wire.flush()
    r.wire.wait(24 * 3600 if r.chance(0.2) and not (r.wire.cuts or r.doubts) else 180)


def mishear(r):
    """The next announcement or answer that is telephoned is written down wrongly."""
    if not (r.wire.dead or r.restored) and (
        two := r.pick(t for t in r.wire.cuts if t not in r.wire.paper)
    ):
        r.wire.garble(two, r.pick(["train", "number"]))


def _computers(r):
    return [post for post in r.wire.posts if post not in r.layout.paper and r.can_write(post)]


def restart(r):
    if post := r.pick(_computers(r)):
        r.wire.trace.append(f"restart {post}")
        r.wire.restart(post)


def _link_up(r, post):
    r.wire.flush()
    for two in r.wire.pairs_of(post):
        r.wire.mend(two)


def _is_calm(r):
    return not (r.wire.dead or r.layout.paper or r.wire.misheard)


def restore(r):
    """The first time a backup is made. Before a restore, the neighbours have heard all."""
    if not _is_calm(r):
        return
    if not (post := r.pick(r.wire.backups)):
        r.wire.back_up(r.pick(r.layout.blocks))
        return
    _link_up(r, post)
    r.doubts += r.wire.pairs_of(post)
    r.restored.add(post)
    peer = r.pick(r.scene(post).neighbours) if r.chance(0.3) else None
    if peer:
        r.wire.cut(pair(post, peer))
    r.wire.restore(post)
    if peer:
        # What they cannot agree on by telephone waits for the link.
        two = pair(post, peer)
        waiting = any(x.waiting for end in two for x in r.scene(end).live)
        if not waiting and _unspeakable(r, post, peer) == _unspeakable(r, peer, post):
            state(r, two, thorough=True)
        if r.scene(post).state.dispute(peer) or r.scene(peer).state.dispute(post):
            r.wire.mend(two)
        else:
            _recall(r, post, peer)
    # He can see his own levers and running lines.
    posts.look_around(r, post)
    for peer in r.scene(post).neighbours:
        if (post, r.layout.side(post, peer)) in r.world.collars:
            r.wire.insist(post, f"collar @{peer}")


def _recall(r, post, peer):
    """He notes what the neighbour has read out of their forms, where his own book has lost it."""
    kept = {claim.spoken for claim in standing(r.scene(post), peer)}
    for claim in standing(r.scene(peer), post):
        if claim.code in FROM_FORMS and claim.spoken not in kept:
            r.wire.insist(post, f"heard hold {hold_words(claim)} @{peer}")
            r.recalled.append((post, peer, claim))


def lift_recalled(r):
    for post, peer, claim in list(r.recalled):
        if r.can_write(post) and not _is_true(r, claim, pair(post, peer)):
            r.recalled.remove((post, peer, claim))
            r.act(post, f"heard lifted {hold_words(claim)} @{peer}")


def _unspeakable(r, post, peer):
    """What a book rightly holds, and a heard statement has no words to add to the other."""
    claims = (c for c in standing(r.scene(post), peer) if c.code not in SPEAKABLE)
    return {token(claim) for claim in claims if _is_true(r, claim, pair(post, peer))}


def die(r):
    """A computer dies, or comes back."""
    if r.wire.dead:
        if r.chance(0.4):
            revive(r)
    elif _is_calm(r) and not r.doubts:
        post = r.pick(r.layout.blocks)
        _link_up(r, post)
        r.wire.die(post)
        r.died.add(post)


def revive(r):
    post = r.wire.dead
    for two in r.wire.pairs_of(post):
        r.wire.level(two)
    r.wire.revive()
    _link_up(r, post)
    r.inspect()
    while peer := r.pick(sorted(r.scene(post).copying)):
        r.wire.insist(post, f"copy-in @{peer}")
        r.carry()


def refuse_copies(r):
    """After a restart, what the neighbour misheard looks like paper working. He never wrote it."""
    for post in r.wire.posts:
        for peer in sorted(r.scene(post).copying):
            if pair(post, peer) in r.wire.misheard and r.act(post, f"refuse-copy @{peer}"):
                r.carry()


def _is_true(r, claim, two):
    world, code = r.world, claim.code
    if code == "close-track":
        return any(world.find(Kind.WORKS, name=name) for name in claim.reason.split("; "))
    if code == "in-charge":
        return world.find(Kind.CHARGE, name=claim.signal)
    if claim.spoken[0] == "fouled":
        return world.find(Kind.WIDE, name=claim.train)
    if code == "Am":
        return any(t.ends[0] == claim.announcer for t in world.find(Kind.SHUNT, between=two))
    if code == "CCV":
        return world.working.get(two) == r.layout.normal(*claim.rail.split(">"))
    if code == "HS":
        return any(pair(*closed) == two and closed[0] == claim.announcer for closed in world.closed)
    if code == "Aa":
        return any(pair(t.ends[0], *t.source) == two for t in world.find(Kind.POINTS))
    if world.is_unannounced(claim.train):
        return True
    if code == "Sg":
        return world.find(Kind.SIGNAL, name=claim.train)
    return world.find(
        CLAIMED[code], name=claim.train.removeprefix("X" * ("SOS" in code)), between=two
    )


def state(r, two=None, thorough=False):
    """Two signalmen talk it over and sign. They strike only what is not there."""
    wire = r.wire
    two = two or r.pick(pair(post, d.peer) for post, d in r.disputes()) or _any_link(r)
    if wire.dead in two:
        return
    refuse_copies(r)
    wire.level(two)
    if any(x.waiting and x.code.startswith("SOS") for p in two for x in r.scene(p).state.exchanges):
        answers.answer_all(r)
        wire.level(two)
    r.doubts.append(two)
    posts.lapse_promises(r, two)
    thorough = thorough or r.chance(0.5)
    if thorough and r.chance(0.5):
        r.world.remove(Kind.PROMISE, Kind.LEAVE, between=two)
    for post, peer in (two, two[::-1]) if r.chance(0.5) else (two[::-1], two):
        claims = standing(r.scene(post), peer)
        his = {token(claim) for claim in standing(r.scene(peer), post)}
        false = [
            token(claim)
            for claim in claims
            if can_be_struck(claim) and not _is_true(r, claim, two)
            if thorough or claim.code in ALWAYS_STRUCK
            if claim.code != "close-track" or not r.scene(post).holds_on(claim.rail, "in-charge")
            if claim.code != "order" or token(claim) in his
        ]
        strike = "strike=" + ",".join(dict.fromkeys(false)) if false else ""
        strike += " at=none" * bool(false)
        r.act(post, f"settle {strike} {' '.join(_missing(r, post, peer, claims))} @{peer}")
        wire.level(two)


def _missing(r, post, peer, claims):
    """The trains that he has sent or been told of, and that the dialog does not list."""
    listed = {claim.train for claim in claims if claim.code in ("C", "emerged")}
    for key, ends in (("out", (post, peer)), ("in", (peer, post))):
        trains = [
            run.name + r.track_words(ends, run.tracks).replace("track=", ":")
            for run in r.world.find(Kind.TRAIN)
            if run.ends == ends
            and run.announced
            and run.numbered
            and post in run.known
            and run.name not in listed
        ]
        yield f"{key}={','.join(trains)}" * bool(trains)


def forget_doubts(r):
    """Once a statement is agreed and the link has brought all, a new dispute needs a new reason."""
    disputed = [pair(post, dispute.peer) for post, dispute in r.disputes()]
    r.doubts = [two for two in r.doubts if two in disputed or two in r.wire.slow]
