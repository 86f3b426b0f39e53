"""What stands at a post: on its running lines and its station tracks, which can be closed."""

from blokpost.practice.railway import Stand, Violation


def stand(r):
    """A light engine draws up on a running line or a station track, until it is put away."""
    (post, peer), number = r.any_section(), r.world.number()
    side, tracks = r.layout.side(post, peer), r.layout.station_tracks(post)
    if tracks and r.chance(0.5):
        place = Stand(post, track=r.pick(tracks))
    else:
        ends = r.pick([(post, side), (side, post)])
        place = Stand(post, ends=ends, line=r.layout.normal(*ends))
    if r.act(post, f"here {number} {place.words}"):
        r.world.standing[number] = place


def put_away(r):
    if number := r.pick(r.world.standing):
        put_away_at(r, r.world.standing[number].post, number)


def put_away_at(r, post, number):
    place = r.world.standing.get(number)
    if r.act(post, f"gone {number}") and place and place.post == post:
        del r.world.standing[number]


def arrived(r, post, number):
    """The signalman has reported it out of the section, so he knows that it is here."""
    world = r.world
    gone_on = any(run.ends[0] == post for run in world.runs(number))
    if not gone_on and world.arrivals.get(number) == post:
        world.standing.setdefault(number, Stand(post))


def receive(r):
    """An I, for a train that is never sent: only the promise counts here."""
    post, peer = r.any_section()
    track, number = r.pick(r.layout.station_tracks(post)), r.world.number()
    if track and r.can_write(post) and r.act(post, f"I {number} track={track} @{peer}"):
        there = [n for n, place in r.world.standing.items() if place == Stand(post, track=track)]
        for what in (*there, *r.world.station.get((post, track), ())):
            raise Violation("permitted", f"{post} may promise track {track}, and knows of {what}")
        r.world.station.setdefault((post, track), []).append(f"train {number}")


def close_station_track(r):
    post = r.pick(post for post in r.layout.blocks if r.layout.station_tracks(post))
    track, reason = post and r.pick(r.layout.station_tracks(post)), f"w{r.world.number()}"
    if track and r.can_write(post) and r.act(post, f"close-track track={track} {reason}"):
        r.world.station.setdefault((post, track), []).append(reason)


def free_station_track(r, post, hold):
    """The gang has left, or the train is not coming."""
    what = hold.subject if hold.kind == "works" else f"train {hold.train}"
    words = (
        f"open-track track={hold.track} {what}" if hold.kind == "works" else f"gone {hold.train}"
    )
    if r.can_write(post) and r.act(post, words):
        held = r.world.station.get((post, hold.track), [])
        held[:] = [other for other in held if other != what]


def lapse_promises(r, two):
    """A statement ends the promise to a train that has not been asked for."""
    for (post, _track), held in r.world.station.items():
        held[:] = [what for what in held if post not in two or not what.startswith("train")]


def look_around(r, post):
    """After a restore he reports what he can see. What he had promised, he has to ask again."""
    for number, place in list(r.world.standing.items()):
        if place.post == post and not r.act(post, f"here {number} {place.words}"):
            del r.world.standing[number]  # his books have the post out of service
    for (at, track), held in r.world.station.items():
        if at == post:
            closures = (what for what in held if not what.startswith("train"))
            held[:] = [w for w in closures if r.act(post, f"close-track track={track} {w}")]
