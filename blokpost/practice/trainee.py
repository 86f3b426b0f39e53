"""A trainee's computer. It shows a copy of one post, whose books are on the instructor's."""

from __future__ import annotations

import secrets
from collections.abc import Collection
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import msgspec
import zmq

from blokpost.books.eras import current, decode_entry
from blokpost.books.mailbox import Waiting
from blokpost.clock import FastClock, SystemClock
from blokpost.duty.calls import Calls, Switchboard
from blokpost.errors import BlokpostError, InputError, LinkError
from blokpost.line.reading import parse_line
from blokpost.link.journal_copy import Copy
from blokpost.link.transport import Transport
from blokpost.post import Outcome, Post
from blokpost.practice.codes import Code
from blokpost.practice.exercises import for_exercise
from blokpost.practice.frames import LARGEST, About, Links, Reply, Request
from blokpost.practice.recording import shelve
from blokpost.rules.actions import Action, parse_action
from blokpost.rules.railway.entries import Entry
from blokpost.rules.railway.scene import Refusal
from blokpost.rules.resolve.draft import INPUT
from blokpost.text import InLanguages, Text, _, in_every_language
from blokpost.times import SECOND

ASK_EVERY, PATIENCE = SECOND // 5, 3 * SECOND
MOST_UNANSWERED = 5
NO_ANSWER = _("The instructor's computer does not answer. Check the code, and the network.")
_decode = msgspec.msgpack.Decoder(Reply).decode


class Caller:
    """The link to the instructor. `about` has the exercise, and which posts are free."""

    def __init__(self, typed: str, token: str, host: str = "") -> None:
        code, self.token, self.real = Code.read(typed), token, SystemClock()
        self.clock = FastClock(self.real, 0)
        # So that a restart gives no number twice.
        self._number, self._run = secrets.randbits(40), 0
        self._context = zmq.Context()
        self.socket = socket = self._context.socket(zmq.DEALER)
        socket.linger, socket.maxmsgsize, socket.immediate, socket.sndhwm = 0, LARGEST, True, 10
        socket.curve_publickey, socket.curve_secretkey = zmq.curve_keypair()
        socket.curve_serverkey = code.keys()[0]
        try:
            for each in [host] if host else code.hosts():
                socket.connect(f"tcp://{each}:{code.port}")
            about = self.call(Request(0, token, about=True)).about
            assert about
            self.about: About = about
            self.line, self.title = for_exercise(parse_line(about.line)), InLanguages(about.title)
        except (BlokpostError, zmq.ZMQError):
            self.close()
            raise LinkError(NO_ANSWER) from None

    def send(self, request: Request) -> bool:
        request.number = request.number or self.next_number()
        with suppress(zmq.Again):
            self.socket.send(msgspec.msgpack.encode(request), zmq.NOBLOCK)
            return True
        return False

    def next_number(self) -> int:
        self._number += 1
        return self._number

    def receive(self, wait: int = 0) -> Reply | None:
        if not self.socket.poll(wait):
            return None
        try:
            reply = _decode(self.socket.recv(zmq.NOBLOCK))
        except (zmq.Again, msgspec.DecodeError):
            return None
        # The quickest answer says best how his steady clock stands to ours. The two drift apart.
        offset, clock = reply.tick - self.real.tick(), self.clock
        clock.offset = (
            max(offset, clock.offset - (reply.number % 50 == 0))
            if reply.run == self._run
            else offset
        )
        clock.paces, self._run = reply.paces, reply.run
        return reply

    def call(self, request: Request) -> Reply:
        """Waits for its answer. Raises `LinkError` if there is none."""
        deadline, sent = self.real.tick() + PATIENCE, False
        while self.real.tick() < deadline:
            sent = sent or self.send(request)
            if (reply := self.receive(20)) and reply.number == request.number:
                return reply
        raise LinkError(NO_ANSWER)

    def close(self) -> None:
        self._context.destroy(0)


class _Relayed(Switchboard):
    """The links of the real post, as the instructor's computer last told them."""

    links = Links()

    @property
    def copying(self) -> Collection[str]:
        return {peer for peer, message, _since in self.links.waiting if message.quoted}

    def by_telephone(self, peer: str) -> bool:
        return peer in self.links.down

    def is_unconfirmed(self, peer: str) -> bool:
        return peer in self.links.unconfirmed

    def calls(self) -> Calls:
        return self.links.calls

    def unspoken(self) -> Calls:
        return self.links.unspoken


class Trainee:
    """Has the shape of a station, so the ordinary window works it. It owns its caller."""

    transport: Transport | None = None

    def __init__(self, caller: Caller, typed: str) -> None:
        self.caller, self.timetable, self.title = caller, caller.about.runs, caller.title
        post = caller.line.known(typed)
        self._id, self._scratch = (
            post,
            TemporaryDirectory(prefix="blokpost-", ignore_cleanup_errors=True),
        )
        self.finished, self._sights, self._fault = False, list[Text](), NO_ANSWER
        self._asked = self._heard = self._unanswered = 0
        self._arrived: list[Entry] = []
        try:
            with closing(Copy(folder := Path(self._scratch.name), post)) as copy:
                reply = self._fetch(copy)
            shelve(self.timetable, folder)
            self.post = Post(
                caller.line,
                post,
                folder,
                clock=caller.clock,
                linked=caller.line.posts,
                exercise=True,
            )
        except BaseException:
            self._scratch.cleanup()
            raise
        self.post.store.db.execute("PRAGMA synchronous=OFF")  # the books that count are elsewhere
        self.post.switchboard = self._relayed = _Relayed(self.post.ledger, self.post.courier)
        self._take(reply)

    def _fetch(self, copy: Copy) -> Reply:
        joining = True
        while True:
            reply = self.caller.call(
                Request(0, self.caller.token, self._id, copy.head, about=joining)
            )
            if reply.refusal or not reply.batch:
                raise InputError(InLanguages(reply.refusal[1]) if reply.refusal else NO_ANSWER)
            copy.take(reply.batch)
            if copy.head == reply.batch.head:
                return reply
            joining = False

    def _request(self, action: Action | None = None) -> Request:
        return Request(0, self.caller.token, self._id, self.post.head, action)

    def _take(self, reply: Reply) -> list[Entry]:
        post, batch, self._unanswered = self.post, reply.batch, 0
        if batch is None or batch.strayed:
            again = _("The instructor's books differ from these. Join again.")
            self._fault = InLanguages(reply.refusal[1]) if reply.refusal else again
            return []
        self._heard, self._fault = self.caller.real.tick(), NO_ANSWER
        self._relayed.links, self.finished = reply.links, reply.finished
        post.courier.inbox.waiting = [Waiting(*each) for each in reply.links.waiting]
        self._sights = [InLanguages(words) for words in reply.sights]
        if batch.after != post.head or not batch.rows:
            return []
        entries, ledger = [(decode_entry(body), body) for body, _hash in batch.rows], post.ledger
        with post.store.writing():
            head, state = ledger.journal.append_as_written(ledger.head, ledger.state, entries)
        ledger.head, ledger.state = head, current(state)
        return [entry for entry, _body in entries if isinstance(entry, Entry)]

    def pump(self) -> list[Entry]:
        entries, self._arrived = self._arrived, []
        while reply := self.caller.receive():
            entries += self._take(reply)
        if (tick := self.caller.real.tick()) - self._asked >= ASK_EVERY:
            self._asked, self._unanswered = tick, self._unanswered + 1
            self.caller.send(self._request())
            if self._unanswered > MOST_UNANSWERED:
                self.caller.clock.run(0)  # the next reply sets it again
        return entries

    def _call(self, request: Request) -> Reply:
        """Nobody waits for an instructor who is gone: a real post may share this program."""
        if self._unanswered > MOST_UNANSWERED:
            raise LinkError(NO_ANSWER)
        return self.caller.call(request)

    def act(self, action: Action | str) -> Outcome:
        try:
            action = parse_action(action, True) if isinstance(action, str) else action
            # First what has arrived, so that the entries which come back are the action's own.
            self._arrived += self._take(self._call(self._request()))
            reply = self.caller.call(self._request(action))
        except BlokpostError as error:
            return Outcome(refusal=Refusal(INPUT, error.text))
        entries = self._take(reply)
        if reply.refusal:
            self._arrived += entries
            return Outcome(refusal=Refusal(reply.refusal[0], InLanguages(reply.refusal[1])))
        return Outcome(tuple(entries))

    def refused(self, action: Action, refusal: Refusal) -> None:
        """For the debrief."""
        request = self._request(action)
        request.refused = refusal.rule, in_every_language(refusal.message)
        self.caller.send(request)

    def sights(self) -> list[Text]:
        if self.caller.real.tick() - self._heard >= PATIENCE:
            return [self._fault]
        return [*[_("The clock is stopped.")] * (not self.caller.clock.rate), *self._sights]

    def leave(self) -> None:
        """The program takes the post over. Without this it waits for him to come back."""
        request = self._request()
        request.leaving = True
        with suppress(LinkError):
            self._call(request)

    def close(self) -> None:
        self.post.close()
        self.caller.close()
        self._scratch.cleanup()
