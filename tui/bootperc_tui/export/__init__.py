"""Traces as documents. The export dialog and `bootperc trace` both come through here."""
