"""One reader for typed text, arguments, files and standard input."""
