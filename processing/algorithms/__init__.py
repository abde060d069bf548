"""A module an algorithm. The provider finds them by themselves."""
