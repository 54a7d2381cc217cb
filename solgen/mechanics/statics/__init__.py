"""Equilibrium: free bodies, reactions, bar forces and the functions N, V and M."""
