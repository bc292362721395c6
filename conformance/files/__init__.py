"""Reads and writes the files that users keep, with errors that name the file, the line and the cure."""
