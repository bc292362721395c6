"""Differential fuzzing: generate histories, judge them in batches, shrink what fails, save it as cases."""
