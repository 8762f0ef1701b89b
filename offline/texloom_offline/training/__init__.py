"""Training, as both generators share it. docs/training.md gives the reasons for each choice.

targets      the statistics that each axis's slices must have
critic       what judges crops: `features` by a descriptor, or `pyramids` with no weights
trainee      what a generator must offer in order to be trained
steps        one step: crops, their distance from the targets, an update
optimiser    orthogonalised momentum
session      the loop: pace, previews, checkpoints, Ctrl-C and divergence
checkpoints  unfinished training, on disk
previews     the picture that shows how it is going
heads        the mip levels of a trained network
"""
