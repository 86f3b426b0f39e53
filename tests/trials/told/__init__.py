"""One property, under any actions: what a post was told of holds its track until a report ends it.

`grammar` draws actions, `ledger` notes what each post has been told, and `judge` asks the posts
whether they would let another train over it. They use only what 0.2.0 also has, so that the same
machine can be run on that release.
"""
