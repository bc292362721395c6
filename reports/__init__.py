"""The published reports. This file gives their generator one module name."""
