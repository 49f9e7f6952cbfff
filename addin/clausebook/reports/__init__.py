"""Calculation reports: one HTML file with the working, drawings and plots."""
