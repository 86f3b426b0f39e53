"""A signalman who tries whatever the program will take, short of reporting what is not so.

Paper and permissions are his to change. None of it may lose a vehicle or an obstruction.
"""

from blokpost.practice.layout import pair
from blokpost.practice.railway import Kind, Violation
from tests.trials.railway import answers, books, endings, mishaps, traffic
from tests.trials.railway.telephone import named


def see_train(r):
    """It stands at the signal of the post ahead, or its driver calls."""
    run = mishaps.running(r)
    post = run and r.pick(run.ends)
    words = run and (f"standing {run.name}" if post == run.ends[1] else f"radio {run.name} code=1")
    if run and post in run.known and r.can_write(post) and r.act(post, words):
        run.seen.add(post)


def cancel_a_seen_train(r):
    """Either post tries to take back the C of a train that one of them has seen, and then its A."""
    runs = (run for run in r.world.find(Kind.TRAIN) if run.seen and run.announced and run.numbered)
    run = r.pick(run for run in runs if not (r.doubts or r.wire.dead or r.restored))
    if not run or run.on_sight:
        return
    post, peer = mishaps.either_end(r, run.ends)
    for code in "CA":
        if not r.act(post, f"E {run.name} of={code} @{peer}"):
            return
        if code == "C" and post in run.seen:
            raise Violation("permitted", f"{post} may cancel the C of {run}, which it has seen")
        r.wire.level(pair(post, peer))
        answers.answer_all(r, refusing=0)
        r.wire.level(pair(post, peer))


def cancel_a_danger(r):
    """An alarm or a closure that the other post has made, or has acknowledged."""
    lines = [
        (post, x)
        for post in r.layout.blocks
        for x in r.scene(post).live
        if (x.details.lasting and x.code != "SOS1") or x.code == "close-track"
        if x.answer or not x.mine
    ]
    for post, x in filter(None, [r.pick(lines)]):
        if r.act(post, f"E {x.train} {named(x.ref)} @{x.peer}"):
            raise Violation("permitted", f"{post} may cancel the {x.code} of {x.ref.announcer}")


def void_a_report(r):
    """An E 376 is voided, and what the driver reported is as true as before."""
    post = r.pick(r.layout.blocks)
    reports = [form for form in r.wire.posts[post].books.forms(most=20) if form.kind == "E376"]
    if form := r.pick(reports):
        r.act(post, f"void-form form={form.serial} Verkeerd ingevuld")


def order_past_an_unknown_signal(r):
    """An S 421, or an S 422 for no section. The signal turns out to be the block signal."""
    (post, peer), number = r.any_section(), r.world.number()
    form = r.pick(["S421 {} light=red", "S422 {}"]).format(number)
    where = r.pick(["section=none", f"@{peer}" if "S421" in form else "section=none"])
    if r.act(post, f"form {form} signal=Z9 {where}"):
        what, tracks = f"order {number} past an unknown signal", r.world.way(post, peer)
        r.world.permit(post, what, tracks, strict=False)
        r.world.no_collar(post, peer, what)
        r.wire.insist(post, f"void-form form={r.scene(post).state.forms} Niet gebruikt")


def try_anything(r):
    """Any of these, whether or not the day has called for it."""
    r.pick(
        [
            see_train,
            cancel_a_seen_train,
            cancel_a_seen_train,
            cancel_a_danger,
            void_a_report,
            order_past_an_unknown_signal,
            answers.cancel_any,
            endings.give_up,
            traffic.close_post,
            traffic.change_working,
            traffic.chat,
            traffic.shunt,
            mishaps.mistake_the_train,
            mishaps.send_help,
            books.state,
            books.midnight,
        ]
    )(r)
