"""The rulebook of lamel 324.0, without storage, network or clock.

Theory of operation. A post's `State` is little more than its standing exchanges and the marks of
its forms and levers. Whether a track is free is never stored; `Scene.holds` reads it off those.

`decide.decide` turns a signalman's action into journal entries or a refusal. `arrivals.receive`
turns a neighbour's message into entries, and never refuses: what happened is written. Both ends
then pass the same entries through `state.effects.apply`, so their books change in the same way.

`announcements.TABLE` says what each code is, `checks.rulebook.CHECKS` what it needs, and
`checks.admission.ROWS` what each kind of hold admits.
"""
