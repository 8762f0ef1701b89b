"""Which back end serves a network."""

from texloom import devices, heap
from texloom.networks.cpu import NumbaBackend
from texloom.networks.weights import Backend


def serving_backend() -> Backend:
    device = devices.resolve()
    if device == "cpu":
        heap.keep_pages()
        return NumbaBackend()
    import torch

    from texloom.networks.tensors import TorchBackend

    # TF32 keeps too few bits for devices to agree within one 8-bit level, and trying out
    # algorithms would let one block's bytes differ between runs.
    torch.backends.cudnn.allow_tf32 = torch.backends.cuda.matmul.allow_tf32 = False
    torch.backends.cudnn.benchmark = False
    return TorchBackend(device)
