"""Delivery between posts: a protocol without I/O, and its ZeroMQ transport."""
