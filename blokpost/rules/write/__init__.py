"""The journal entries that an action or a message comes to."""
