"""The rulebook of lamel 324.0, without storage, network or clock.

An action is parsed (`actions`), resolved to a post, a track and a line (`resolve`), checked
(`checks`) and turned into journal entries (`write`). `decide` leads it through those stages.
`arrivals` does the same for a neighbour's message, and never refuses: what happened is written.

`railway` is what a post knows. Both ends pass the same entries through `railway.effects.apply`.
Three tables say most: `announcements.TABLE`, `checks.rulebook.CHECKS` and `railway.holds.HoldKind`.
"""
