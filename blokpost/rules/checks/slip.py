"""A run on the wrong line without signals: the block posts on its slip (HLT 3.V art. 4; F6)."""

from __future__ import annotations

import re

from blokpost.line.model import BLOCK_KINDS, Line
from blokpost.orders.fields import Values, join_rows, split_rows
from blokpost.orders.passing import SLIP_POSTS
from blokpost.rules.railway.scene import Scene
from blokpost.rules.resolve.draft import Refused
from blokpost.text import _, hinted, join


def has_slip(kind: str, values: Values) -> bool:
    return kind == "slip" or values.get("wrong_line") == "no-signals"


def post_named(line: Line, typed: str) -> str:
    """The block post with this name or id, however it is spaced."""

    def bare(text: str) -> str:
        return re.sub(r"[\W_]", "", text).casefold()

    posts = [p for p in line.posts.values() if p.kind in BLOCK_KINDS]
    named = [p.id for p in posts if bare(typed) in (bare(p.id), bare(p.name))]
    return named[0] if len(named) == 1 else ""


def _run(scene: Scene, values: Values, peer: str) -> list[str]:
    """The posts from here to its end. If that is no post of ours, as far as is certain."""
    line = scene.line
    if end := post_named(line, values.get("until", "")):
        return line.path(scene.post, end)
    listed = [post_named(line, row[0]) for row in split_rows(values.get("posts", ""))]
    run = max(
        (line.path(scene.post, post) for post in (peer, *listed) if post), key=len, default=[]
    )
    onward = [p for p in line.neighbours(run[-1]) if p not in run] if run else []
    return run + onward if run and run[-1] in listed and len(onward) == 1 else run


def _closed(scene: Scene) -> set[str]:
    """Only the posts next to us tell us. Any other counts as in service: the driver stops there."""
    return {post for chain in scene.chains.values() for post in chain[:-1]}


def rows_for(scene: Scene, values: Values, peer: str) -> str:
    def name(post: str) -> str:
        full = scene.name(post)
        fits = len(full) <= SLIP_POSTS.columns[0].length and not re.search("[/;]", full)
        return full if fits else post

    closed = _closed(scene)
    between = _run(scene, {"until": values.get("until", "")}, peer)[1:-1]
    return join_rows((name(p), scene.line.posts[p].km, "yes" * (p in closed)) for p in between)


def listed(scene: Scene, values: Values, peer: str) -> Values:
    """The posts on the way, or that there are none if the line file makes that certain."""
    if rows := rows_for(scene, values, peer):
        return {"posts": rows}
    run = _run(scene, {"until": values.get("until", "")}, peer)
    line_ends = run and not scene.line.neighbours(run[-1]).keys() - run
    return {"no_posts": "yes"} if line_ends or post_named(scene.line, values["until"]) else {}


def checked_end(scene: Scene, values: Values, peer: str) -> str:
    """The post at which the order ends, once its slip is known to be true."""
    run, until = _run(scene, values, peer), values["until"]
    route = scene.route(peer) if peer else None
    if route and len(run) > 1 and run[1] != route.side:
        cause = _("{place} does not lie towards {post}.")
        raise Refused("F6", cause.fill(place=scene.name(run[-1]), post=scene.name(peer)))
    if route and peer not in run[1:]:
        cause = _("The run cannot end at {place}: the section goes on to {post}.")
        raise Refused("F6", cause.fill(place=until, post=scene.name(peer)))
    beyond = scene.line.neighbours(run[-1]).keys() - run if run else ()
    stated = post_named(scene.line, until) or values.keys() & {"posts", "no_posts"}
    if beyond and not stated:
        cause = _(
            "“{place}” is no block post of this line. Name the post where the run ends, "
            "or list the posts on the way, or say that there is none."
        )
        raise Refused("F6", hinted(cause.fill(place=until), "no_posts=yes"))
    rows = split_rows(values.get("posts", ""))
    struck = {post_named(scene.line, name): bool(closed) for name, _km, closed in rows}
    if missing := [scene.name(post) for post in run[1:-1] if post not in struck]:
        raise Refused("F6", _("The slip lacks {posts}.", posts=join(", ", missing)))
    if peer in run[1:-1] and struck[peer]:
        cause = _("{post} is in service, so the slip must not strike it.")
        raise Refused("F6", cause.fill(post=scene.name(peer)))
    return run[-1] if run else ""
