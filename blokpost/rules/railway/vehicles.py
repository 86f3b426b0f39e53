"""The table of places (V1). Only `move` changes it, and only a report of what happened calls that.

A vehicle has a row for each place that it holds. That is more than one while a train has gone on
and is not yet reported out behind, and while two reports contradict each other.
"""

from __future__ import annotations

from collections.abc import Iterable

from msgspec.structs import replace

from blokpost.rules.railway.records import Place
from blokpost.rules.railway.state import State, Vehicle


def move(state: State, leaves: Iterable[Vehicle] = (), to: Iterable[Vehicle] = ()) -> State:
    """Take some rows out and put others in. With nowhere to go, a vehicle has left this post."""
    arriving = {vehicle.key: vehicle for vehicle in to}
    gone = {vehicle.key for vehicle in leaves} | arriving.keys()
    if not gone:
        return state
    staying = (vehicle for vehicle in state.vehicles if vehicle.key not in gone)
    return replace(state, vehicles=(*staying, *arriving.values()))


def sighted(state: State, train: str, peer: str | None = None) -> State:
    """Somebody has seen it, or spoken with its driver: nobody can say now that it never left."""
    unseen = [
        vehicle
        for vehicle in state.vehicles
        if vehicle.train == train and vehicle.place.peer and not vehicle.seen
        if peer in (None, vehicle.place.peer)
    ]
    return move(state, to=[replace(vehicle, seen=True) for vehicle in unseen])


def reported_in(state: State, vehicle: Vehicle) -> State:
    """It is in that section. If the table has it there already, it stays on its track."""
    section = (vehicle.train, vehicle.place.peer)
    if any((known.train, known.place.peer) == section for known in state.vehicles):
        return sighted(state, *section)
    return move(state, to=[replace(vehicle, seen=True)])


def entered(state: State, vehicle: Vehicle) -> Vehicle:
    """A new run, which a D that is already on its way must not end."""
    earlier = (known.at + 1 for known in state.vehicles if known.key == vehicle.key)
    return replace(vehicle, at=max([vehicle.at, *earlier]))


def at_the_post(vehicle: Vehicle, at: int, track: str = "") -> Vehicle:
    return replace(
        vehicle,
        at=at,
        place=Place(track=track),
        outward=None,
        theirs=False,
        heard=False,
        seen=False,
        part_of="",
    )
