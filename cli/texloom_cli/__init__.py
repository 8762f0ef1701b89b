"""The `texloom` command: arguments in, one library call, output."""
