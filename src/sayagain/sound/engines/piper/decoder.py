"""Makes a Piper model's decoder quicker, without changing what it computes.

Half of Piper's time goes into the decoder's convolutions over one dimension, for which onnxruntime has only a plain
routine. As convolutions over a picture that is one row high, they get its fast one.
"""

from typing import Any

import onnx
from onnx.helper import make_node, make_tensor

_CONVOLUTIONS = ("Conv", "ConvTranspose")
_ELEMENTWISE = ("Add", "Div", "LeakyRelu", "Tanh")
_ROW_AXIS = "sayagain_row_axis"


def use_2d_convolutions(model: Any) -> None:
    """Gives the decoder two-dimensional convolutions, in place. A decoder of an unexpected build is left as it is."""
    graph = model.graph
    weights = {tensor.name: tensor for tensor in graph.initializer}
    decoder = [node for node in graph.node if node.name.startswith("/dec/") and node.op_type != "Constant"]
    if not _is_as_expected(model, decoder):
        return
    made = {node.output[0] for node in decoder}
    before, after = {}, {}
    for node in decoder:
        if node.op_type in _CONVOLUTIONS:
            weights[node.input[1]].dims.insert(2, 1)
            _add_row_to_attributes(node)
            if (source := node.input[0]) not in made:
                node.input[0] = f"{node.name}/row"
                before[node.name] = make_node("Unsqueeze", [source, _ROW_AXIS], [node.input[0]])
    sound, decoder[-1].output[0] = decoder[-1].output[0], "sayagain_row"
    after[decoder[-1].name] = make_node("Squeeze", ["sayagain_row", _ROW_AXIS], [sound])
    for at, node in reversed(list(enumerate(graph.node))):
        for added, offset in ((after, 1), (before, 0)):
            if node.name in added:
                graph.node.insert(at + offset, added[node.name])
    graph.initializer.append(make_tensor(_ROW_AXIS, onnx.TensorProto.INT64, [1], [2]))
    del graph.value_info[:]


def _is_as_expected(model: Any, decoder: list[Any]) -> bool:
    """Tells whether the decoder can be changed safely.

    Only convolutions may lead into it, only its last node may lead out, and no node may depend on the number of axes.
    """
    graph = model.graph
    if not decoder or max(each.version for each in model.opset_import) < 13:  # Unsqueeze took no input before
        return False
    ranks = {tensor.name: len(tensor.dims) for tensor in graph.initializer}
    ranks |= {node.output[0]: len(node.attribute[0].t.dims) for node in graph.node if node.op_type == "Constant"}
    made, names = {node.output[0] for node in decoder}, {node.name for node in decoder}
    kernels = [node.input[1] for node in decoder if node.op_type in _CONVOLUTIONS]
    used_outside = {name for node in graph.node if node.name not in names for name in node.input}
    return (
        len(set(kernels)) == len(kernels)
        and set(kernels) <= {tensor.name for tensor in graph.initializer if len(tensor.dims) == 3} - used_outside
        and made & used_outside <= {decoder[-1].output[0]}
        and all(
            node.op_type in _ELEMENTWISE and all(name in made or ranks.get(name) == 0 for name in node.input)
            for node in decoder
            if node.op_type not in _CONVOLUTIONS
        )
    )


def _add_row_to_attributes(node: Any) -> None:
    for attribute in node.attribute:
        if attribute.name in ("dilations", "kernel_shape", "strides"):
            attribute.ints.insert(0, 1)
        elif attribute.name == "output_padding":
            attribute.ints.insert(0, 0)
        elif attribute.name == "pads":
            attribute.ints[:] = [0, attribute.ints[0], 0, attribute.ints[1]]
