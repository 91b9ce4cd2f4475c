"""A model gets what its configuration says that it was trained on."""

import numpy as np
import onnx
import onnx.parser
import pytest
from onnx.helper import make_node, make_tensor_value_info

from sayagain.base.errors import InputError
from sayagain.base.reporter import Reporter
from sayagain.sound.engines import engine_named, find_voice, inference
from sayagain.sound.engines.piper import model as piper_model
from sayagain.sound.engines.piper.decoder import use_2d_convolutions
from sayagain.sound.engines.units import Unit
from sayagain.sound.engines.voice import Take
from sayagain.text.script import Word

pytestmark = pytest.mark.slow

MIKE = Unit((Word("Mike", "letter"),), ".", "en")


def loaded(path):
    return engine_named("piper").load(find_voice(str(path)), Reporter())


def said(path, unit=MIKE, say=""):
    return loaded(path).speak(unit, Take(say, seed=1), 1.0).samples


def test_the_limit_on_a_phoneme_follows_the_hop_length(own_model):
    usual, longer = own_model(lambda _: None), own_model(lambda config: config.update(hop_length=2048), "longer")
    assert len(said(usual)) > 1.2 * len(said(longer))  # it gets an eighth of the frames, which here are no longer


def test_a_vowel_cluster_is_one_symbol(own_model):
    def clustered(config):
        config["vowel_clusters"] = [["a", "ɪ"]]
        config["phoneme_id_map"]["aɪ"] = config["phoneme_id_map"]["u"]

    plain, merging = own_model(lambda _: None), own_model(clustered, "merging")
    assert np.array_equal(said(merging), said(plain, say="mˈuk"))


def test_an_american_model_speaks_with_american_vowels(own_model):
    american = own_model(lambda config: config["espeak"].update(voice="en-us"))
    golf = Unit((Word("Golf", "letter"),), ".", "en")
    assert np.array_equal(said(american, golf), said(american, golf, "ɡˈɑːlf"))
    assert not np.array_equal(said(american, golf), said(american, golf, "ɡˈɒlf"))


@pytest.fixture
def speaker_file(own_model, tmp_path):
    """Of john's model with an input for the speaker, whose number is added to every sample."""
    path = own_model(lambda config: config.update(num_speakers=3, default_speaker_id=2))
    model = onnx.load(path)
    graph, output = model.graph, model.graph.output[0].name
    last = next(node for node in graph.node if output in node.output)
    last.output[0] = "anyone"
    # The export has given the name to a constant.
    next(tensor for tensor in graph.initializer if tensor.name == "sid").name = "constant"
    for node in graph.node:
        node.input[:] = ["constant" if name == "sid" else name for name in node.input]
    graph.input.append(make_tensor_value_info("sid", onnx.TensorProto.INT64, [1]))
    graph.node.append(make_node("Cast", ["sid"], ["offset"], to=onnx.TensorProto.FLOAT))
    graph.node.append(make_node("Add", ["anyone", "offset"], [output]))
    path.unlink()
    onnx.save(model, path)

    def write(speaker):
        file = tmp_path / f"speaker-{speaker}.toml"
        chosen = "" if speaker is None else f"speaker = {speaker}"
        file.write_text(f'engine = "piper"\nlanguage = "en"\nmodel = "{path.name}"\n{chosen}')
        return file

    return write


def test_the_default_speaker_is_the_models_own_and_all_share_one_session(speaker_file, monkeypatch):
    sessions = []

    def counted(*arguments, **options):
        sessions.append(inference.new_session(*arguments, **options))
        return sessions[-1]

    monkeypatch.setattr(piper_model, "new_session", counted)
    speakers = [loaded(speaker_file(number)) for number in (None, 0, 1)]
    assert [round(float(speaker.speak(MIKE, Take(), 1.0).samples.mean())) for speaker in speakers] == [2, 0, 1]
    assert len(sessions) == 1


def test_a_speaker_that_the_model_lacks_is_bad_input(speaker_file):
    with pytest.raises(InputError, match="has the speakers 0 to 2, and no speaker 3"):
        loaded(speaker_file(3))


def test_the_quicker_decoder_gives_the_same_sound(own_model, monkeypatch):
    quick = said(own_model(lambda _: None))
    monkeypatch.setattr(piper_model, "use_2d_convolutions", lambda _: None)
    assert said(own_model(lambda _: None, "plain")) == pytest.approx(quick, abs=1e-3)


@pytest.mark.parametrize(("spoil", "is_changed"), [("", True), ("name", False), ("kind", False)])
def test_a_decoder_of_another_build_is_left_as_it_is(needs, spoil, is_changed):
    model = onnx.load(needs("en_US-john-medium"))
    for node in model.graph.node:
        if spoil == "name":
            node.name = node.name.replace("/dec/", "")
        elif spoil == "kind" and node.name == "/dec/Tanh":
            node.op_type = "Softmax"
    before = model.SerializeToString()
    use_2d_convolutions(model)
    assert (model.SerializeToString() != before) == is_changed


def test_a_decoder_that_is_told_the_speaker_still_computes_the_same():
    """As in a model with several speakers, none of which is shipped."""
    model = onnx.parser.parse_model("""
        <ir_version: 8, opset_import: ["": 15]>
        decoder (float[1, 2, N] sound, float[1, 1, 1] speaker) => (float[1, 1, M] output)
        <float[2, 2, 3] pre = {1, 2, 3, 4, 5, 6, 6, 5, 4, 3, 2, 1}, float[2, 1, 1] told = {7, -3},
         float[2, 1, 4] up = {1, 2, 3, 4, -1, 0, 2, 5}>
        {
            a = Conv <kernel_shape = [3], pads = [2, 2], dilations = [2]> (sound, pre)
            b = Conv <kernel_shape = [1]> (speaker, told)
            c = Add (a, b)
            output = ConvTranspose <kernel_shape = [4], pads = [1, 1], strides = [2]> (c, up)
        }""")
    for node in model.graph.node:
        node.name = f"/dec/{node.output[0]}"
    inputs = {"sound": np.arange(10, dtype=np.float32).reshape(1, 2, 5), "speaker": np.ones((1, 1, 1), np.float32)}
    (plain,) = inference.new_session(model.SerializeToString()).run(None, inputs)
    use_2d_convolutions(model)
    assert len(model.graph.node) == 7
    assert np.array_equal(inference.new_session(model.SerializeToString()).run(None, inputs)[0], plain)
