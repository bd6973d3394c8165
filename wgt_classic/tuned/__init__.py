"""Faster twins of the procedures. Tests hold each equal to the plain one."""
