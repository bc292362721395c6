"""Compatibility reports: several targets side by side, as HTML, Markdown or a badge."""
