"""Refrigeration circuits and the pressure-enthalpy diagram."""
