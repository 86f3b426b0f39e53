"""The books of earlier days: browsing and exporting them."""
