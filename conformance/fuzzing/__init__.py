"""Differential fuzzing: run generated programs, shrink what fails, and save each new fault as a case."""
