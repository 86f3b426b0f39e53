"""What a front end shows. Nothing here decides anything."""
