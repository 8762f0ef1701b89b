"""Statistics of pretrained features, and the distance of a picture from them.

layouts     the pretrained networks, as lists of plain convolutions
statistics  an exemplar's measures, as a model file holds them
measures    what is measured in a picture; needs torch
distance    how far a picture is from the statistics, with the gradient; needs torch
synthesis   a tileable picture that has the statistics; needs torch
"""
