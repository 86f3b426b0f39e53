"""The rulebook of lamel 324.0, without storage, network or clock.

Theory of operation. A post's `State` is little more than its standing exchanges: announcements
that still wait for an answer, hold a track, or could be cancelled. Whether a track is free is
never stored; `Scene` reads it off those exchanges.

`decide.decide` turns a signalman's action into journal entries or a refusal. `arrivals.receive`
turns a neighbour's message into entries, and never refuses: what happened is written. Both ends
then pass the same entries through `effects.apply`, so their books change in the same way.

`announcements.TABLE` says what each code is, and `rulebook.CHECKS` what it needs.
"""
