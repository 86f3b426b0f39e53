"""The least that a post must do for an action: `python -m tests.trials.relay FILE [PORT KEY]`.

Without a port it listens. With one it commits each row of its input and sends it there.
"""

import json
import sqlite3
import sys

import zmq


def say(event, **facts):
    print(json.dumps({"event": event, **facts}), flush=True)


def relay(path, port="", key=""):
    db = sqlite3.connect(path, isolation_level=None)
    db.executescript("PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE t (x)")
    socket = zmq.Context().socket(zmq.PUSH if port else zmq.PULL)
    public, socket.curve_secretkey = zmq.curve_keypair()
    if port:
        socket.curve_publickey, socket.curve_serverkey = public, key.encode()
        socket.connect(f"tcp://127.0.0.1:{port}")
        for _row in sys.stdin:
            db.execute("INSERT INTO t VALUES (?)", [b"x" * 300])
            socket.send(b"x" * 300)
            say("result")
        return
    socket.curve_server = True
    say("status", port=socket.bind_to_random_port("tcp://127.0.0.1"), key=public.decode())
    while True:
        db.execute("INSERT INTO t VALUES (?)", [socket.recv()])
        say("arrival")


if __name__ == "__main__":
    relay(*sys.argv[1:])
