"""What the two generator fields share. docs/generators.md defines their output.

weights  a network, as a model file holds it
levels   mip levels and colours, from a network's features
cpu      a network's operations in Numba, which serve without torch
tensors  the same operations in torch, which train, and serve on a GPU
"""
