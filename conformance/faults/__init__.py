"""Groups the failures of a run by what they shrink to, and gives each group a title and a short program."""
