"""How 0.1.0 and 0.2.0 read their journals. It is frozen: never change what it concludes.

They forgot trains without writing so, and today's rules would bring those back. So a journal is
read here up to its opening entry, and `opening.py` hands over what stood then.
"""
