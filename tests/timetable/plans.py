"""Trains, written as the planning programs write them."""

from datetime import date, timedelta

from blokpost.timetable.model import clock

FIRST = date(2026, 3, 4)
SEASON = [FIRST + timedelta(n) for n in range(21)]


def _code(run):
    return "".join("01"[day in run.days] for day in range(1, 8))


def _times(call):
    arrival = "" if call.arrival == call.departure else clock(call.arrival)
    return f'a="{arrival}" d="{clock(call.departure)}" at="{call.track}"'


def linear(line, runs):
    posts = [post for post in line.posts if line.neighbours(post)]
    stations = "".join(f'<sta name="{line.name_of(post)}" tr="2"/>\n' for post in posts)
    trains = ""
    for run in runs:
        tag = "ti" if posts.index(run.calls[0].post) < posts.index(run.calls[-1].post) else "ta"
        times = {call.post: _times(call) for call in run.calls}
        rows = "".join(f"<t {times.get(post, '')}/>" for post in posts)
        trains += f'<{tag} name="{run.train}" d="{_code(run)}">{rows}</{tag}>\n'
    return fpl(stations, trains, "012")


def network(line, runs):
    stations = "".join(
        f'<sta name="{line.name_of(post)}" fpl-id="{post}" fpl-rt="0" km="0:{km}" tr="0:2"/>\n'
        for km, post in reversed(list(enumerate(line.posts)))
    )
    trains = ""
    for run in runs:
        rows = "".join(f'<t fpl-id="{call.post}" {_times(call)}/>' for call in run.calls)
        trains += f'<tr name="{run.train}" d="{_code(run)}">{rows}</tr>\n'
    return fpl(stations, trains, "100")


def fpl(stations, trains, version):
    return (
        f'<jTrainGraph_timetable version="{version}"><stations>\n{stations}</stations>'
        f"<trains>\n{trains}</trains></jTrainGraph_timetable>"
    )


def part(key, period, *calls, extra=""):
    """Each call is a post, an arrival, a departure and a track."""
    points = "".join(
        f'<ocpTT ocpRef="o{post}" sequence="{nth}" trackInfo="{track}">'
        f'<times scope="actual" departure="03:03:03"/><times scope="scheduled" '
        f'arrival="{clock(a)}:00" arrivalDay="{a // 1440}" '
        f'departure="{clock(d)}:30.0" departureDay="{d // 1440}"/></ocpTT>'
        for nth, (post, a, d, track) in reversed(list(enumerate(calls, 8)))
    )
    return (
        f'<trainPart id="{key}" {extra}><operatingPeriodRef ref="{period}"/>'
        f"<ocpsTT>{points}</ocpsTT></trainPart>\n"
    )


def train(number, *steps, kind="operational"):
    sequences = "".join(
        f'<trainPartSequence sequence="{nth}">'
        + "".join(f'<trainPartRef ref="{key}"/>' for key in step.split())
        + "</trainPartSequence>"
        for nth, step in enumerate(steps, 1)
    )
    return f'<train type="{kind}" trainNumber="{number}">{sequences}</train>\n'


def weekly(key, code, inside="", extra=""):
    return (
        f'<operatingPeriod id="{key}" {extra}><operatingDay operatingCode="{code}">{inside}'
        "</operatingDay></operatingPeriod>\n"
    )


def railml(line, periods, parts, trains, dated=False, tracks=""):
    points = "".join(f'<ocp id="o{post}" name="{line.name_of(post)}"/>' for post in line.posts)
    span = f'startDate="{FIRST}" endDate="{SEASON[-1]}"' * dated
    return (
        '<railml xmlns="http://www.railml.org/schemas/2013" version="2.2"><infrastructure>'
        f'<tracks>{tracks}</tracks><operationControlPoints>{points}<ocp id="oL" name="Liège"/>'
        f'</operationControlPoints></infrastructure><timetable><timetablePeriod id="s" {span}>'
        '<holidays><holiday holidayDate="2026-03-11"/></holidays></timetablePeriod>\n'
        f"<operatingPeriods>{periods}</operatingPeriods><trainParts>{parts}</trainParts>"
        f"<trains>{trains}</trains></timetable></railml>"
    )


def in_parts(line, runs, dated=False):
    """A part for each section."""
    periods = parts = trains = ""
    for run in runs:
        mask = "".join("01"[run.runs_on(day)] for day in SEASON)
        masked = f'<operatingPeriod id="{run.train}" timetablePeriodRef="s" bitMask="{mask}"/>'
        periods += masked if dated else weekly(run.train, _code(run))
        calls = [(c.post, c.arrival, c.departure, c.track) for c in run.calls]
        keys = [f"p{run.train}-{nth}" for nth in range(len(calls) - 1)]
        parts += "".join(part(key, run.train, *calls[n : n + 2]) for n, key in enumerate(keys))
        trains += train("99", *keys, kind="commercial") + train(run.train, *keys)
    return railml(line, periods, parts, trains, dated)


def masked(line, runs):
    return in_parts(line, runs, dated=True)


PLANS = (linear, network, in_parts, masked)
