"""The Processing provider. Algorithms read their inputs, call the core and write their outputs."""
