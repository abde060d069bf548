"""What the records themselves show: storms, basin series, time patterns, wetness and moving totals."""
