"""The dock and its map tools. They call the core and the algorithms, and hold no hydrology."""
