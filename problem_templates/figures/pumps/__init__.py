"""Pumps and the pipework round them."""
