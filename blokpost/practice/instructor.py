"""The instructor's computer. It runs the whole exercise, and each trainee works one post."""

from __future__ import annotations

import ipaddress
import secrets
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self

import msgspec
import zmq

from blokpost.books.settings import load_json, save_json
from blokpost.books.store import FILE_NAME, locked
from blokpost.clock import Clock, SystemClock
from blokpost.errors import BlokpostError, InputError, LinkError, StorageError
from blokpost.files import make_folder
from blokpost.link import discovery, frames
from blokpost.practice import recording
from blokpost.practice.codes import PORTS, Code
from blokpost.practice.exercises import Exercise, load_exercise
from blokpost.practice.frames import About, Links, Reply, Request
from blokpost.practice.happenings import SIMULATOR
from blokpost.practice.session import Session
from blokpost.rules.actions import checked
from blokpost.rules.railway.scene import Refusal
from blokpost.text import InLanguages, _, in_every_language
from blokpost.times import SECOND, local
from blokpost.timetable.model import of_the_day

EXERCISE_FILE, SEATS_FILE = "exercise.txt", "seats.json"
# A computer that has been silent this long gives up its post to whoever asks for it.
SILENT = 5 * SECOND
MOST_AT_ONCE = 100
_decode = msgspec.msgpack.Decoder(Request).decode


class Seats(msgspec.Struct):
    host: str
    code: str
    # For each post, the computer that has it.
    tokens: dict[str, str] = {}


class Instructor:
    """Without an exercise it goes on with the one in `folder`, under the same code."""

    def __init__(
        self,
        folder: Path,
        exercise: Exercise | None = None,
        host: str = "",
        real: Clock | None = None,
    ) -> None:
        self.folder, self._run = folder, secrets.randbits(48)
        self._heard: dict[str, int] = {}
        # For each computer, its last action and how that went: a request may come twice.
        self._done: dict[str, tuple[int, Refusal | None]] = {}
        if (exercise and folder.exists() and any(folder.iterdir())) or (
            folder / FILE_NAME
        ).exists():
            raise StorageError(
                _("{folder} is not empty. An exercise needs a folder of its own.", folder=folder)
            )
        if not (exercise or (folder / EXERCISE_FILE).exists()):
            raise StorageError(_("{folder} holds no exercise.", folder=folder))
        make_folder(folder)
        with ExitStack() as stack:
            stack.enter_context(locked(folder))
            if exercise:
                day = exercise.day or local(SystemClock().now(), exercise.line.timezone).date()
                recording.record(exercise, day, exercise.events, folder / EXERCISE_FILE)
            self.session = Session(load_exercise(folder / EXERCISE_FILE), folder, real)
            stack.callback(self.session.close)
            stack.callback((context := zmq.Context()).destroy, 0)
            self.seats = self._listen(context, host, load_json(folder / SEATS_FILE, Seats))
            save_json(folder / SEATS_FILE, self.seats)
            self._open = stack.pop_all()

    def _listen(
        self, context: zmq.Context[zmq.Socket[bytes]], host: str, kept: Seats | None
    ) -> Seats:
        host = host or (kept.host if kept else discovery.own_addresses()[0])
        try:
            ipaddress.IPv4Address(host)
        except ValueError:
            raise InputError(
                _("“{text}” is no IPv4 address of this computer.", text=host)
            ) from None
        earlier = [Code.read(kept.code)] if kept and kept.host == host else []
        for code in (*earlier, *(Code.new(host, port) for port in PORTS)):
            self.socket = socket = context.socket(zmq.ROUTER)
            socket.linger, socket.maxmsgsize, socket.sndhwm = 0, 200_000, 20
            socket.curve_secretkey, socket.curve_server = code.keys()[1], True
            with suppress(zmq.ZMQError):
                socket.bind(f"tcp://{host}:{code.port}")
                return Seats(host, str(code), kept.tokens if kept else {})
            socket.close()
        raise LinkError(_("The exercise cannot listen on {address}.", address=host))

    @property
    def code(self) -> str:
        return self.seats.code

    def is_heard(self, post: str) -> bool:
        return post in self._heard and self.session.real.tick() - self._heard[post] < SILENT

    def release(self, post: str) -> None:
        """The program works it again, until somebody takes it."""
        self.seats.tokens.pop(post, None)
        self._heard.pop(post, None)
        self.session.hand_to_simulator(post)
        save_json(self.folder / SEATS_FILE, self.seats)

    def record(self, path: Path) -> None:
        session = self.session
        events = (mishap.event for mishap in session.progress.mishaps)
        recording.record(session.exercise, session.day, events, path)

    def pump(self) -> None:
        """Call it several times a second, and `serve` whenever `socket` is readable."""
        self.serve()
        self.session.pump()
        self.serve()

    def serve(self) -> None:
        for _turn in range(MOST_AT_ONCE):
            try:
                sender, *parts = self.socket.recv_multipart(zmq.NOBLOCK)
            except zmq.Again:
                return
            with suppress(msgspec.DecodeError, UnicodeDecodeError, RecursionError, zmq.Again):
                reply = msgspec.msgpack.encode(self._answer(_decode(parts[-1])))
                self.socket.send_multipart([sender, reply], zmq.NOBLOCK)

    def _answer(self, request: Request) -> Reply:
        session, post = self.session, request.post
        reply = Reply(request.number, 0, self._run, [])
        if request.about:
            taken = (p for p, token in self.seats.tokens.items() if token != request.token)
            reply.about = About(
                in_every_language(session.exercise.title),
                session.line.text,
                of_the_day(session.exercise.runs, session.day),
                {p: session.posts[p].state.on_duty for p in taken if self.is_heard(p)},
            )
        try:
            refusal = self._seat(request) if post else None
            if post and not refusal:
                refusal = self._act(request)
                self._news(request, reply)
        except BlokpostError as error:
            refusal = Refusal("input", error.text)
        reply.refusal = refusal and (refusal.rule, in_every_language(refusal.message))
        reply.tick, reply.paces = session.real.tick(), session.clock.paces
        return reply

    def _seat(self, request: Request) -> Refusal | None:
        """A post is taken only on joining, so that the instructor can take it away."""
        post, tokens = request.post, self.seats.tokens
        if post not in self.session.posts:
            return Refusal("seat", _("There is no post “{id}” on this line.", id=post))
        if tokens.get(post) != request.token:
            if self.is_heard(post) or not request.about:
                text = _("{post} is worked by somebody else. Join again to choose a post.")
                return Refusal("seat", text.fill(post=self.session.name(post)))
            tokens[post] = request.token
            save_json(self.folder / SEATS_FILE, self.seats)
        self._heard[post] = self.session.real.tick()
        return None

    def _act(self, request: Request) -> Refusal | None:
        session, post, action = self.session, request.post, request.action
        if request.leaving:
            self.release(post)
        if action is None:
            return None
        if request.refused:
            session.refused(
                post, action, Refusal(request.refused[0], InLanguages(request.refused[1]))
            )
            return None
        if self._done.get(request.token, (0,))[0] != request.number:
            unsigned = session.posts[post].state.on_duty == SIMULATOR and action.verb != "sign-on"
            refusal = Refusal("K6", _("Sign on to begin.")) if unsigned else None
            refusal = refusal or session.act(post, checked(action)).refusal
            self._done[request.token] = request.number, refusal
        return self._done[request.token][1]

    def _news(self, request: Request, reply: Reply) -> None:
        session, post = self.session, self.session.posts[request.post]
        reply.batch = frames.answer(post.ledger.journal, frames.Ask(request.have))
        reply.links = Links(
            [peer for peer in post.scene().partners if post.by_telephone(peer)],
            list(post.unconfirmed()),
            post.calls(),
            post.unspoken(),
            [tuple(waiting) for waiting in post.courier.waiting],  # type: ignore[misc]
        )
        reply.sights = [in_every_language(text) for text in session.sights(post.id)]
        reply.finished = session.finished

    def close(self) -> None:
        self._open.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.close()
