"""Measures the suite: how many small faults in the Python table library do the shipped cases catch?"""
