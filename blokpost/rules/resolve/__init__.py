"""From an action to a draft: which post, track, vehicle and line are meant."""
