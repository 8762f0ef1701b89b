"""One module or package for each method's field."""
