"""Scripts that renew generated files. Run one as `PYTHONPATH=tests python -m scripts.NAME`."""
