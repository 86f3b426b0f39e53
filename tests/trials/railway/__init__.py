"""A simulated railway that judges the rules by where its trains, gangs and points really are.

`layout` and `world` are the railway and its verdicts, and import nothing of Blokpost. `wire` and
`telephone` connect real posts, and `railway` sets those beside the world. `traffic`, `sidings`,
`posts`, `mishaps`, `parts`, `meddling`, `answers`, `endings` and `books` are what can happen.
`rounds` draws from those, and `__main__` is the command.
"""
