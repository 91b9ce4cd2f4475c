import soundfile


def test_the_readmes_first_recording(sayagain, tmp_path):
    text = "Seute Deern/DB8123 in position 54-34.5 N 011-08.2 E, 3 nm SE of Fehmarn +"
    result = sayagain("say", text, "--radio", "good", "-o", "Jörg Müller/first.mp3", env={"PYTHONUTF8": "0"})
    assert (result.returncode, result.stderr) == (0, "")
    samples, rate_hz = soundfile.read(tmp_path / "Jörg Müller" / "first.mp3")
    assert len(samples) > 30 * rate_hz
    assert samples.std() > 0.01


def test_without_the_visual_cpp_runtime_pico_stands_in_and_the_notice_names_the_cure(sayagain, tmp_path, no_runtime):
    result = sayagain("say", "Radio check", "-o", "a.wav", env=no_runtime)
    assert result.returncode == 0
    (notice,) = result.stderr.splitlines()
    assert "Install Microsoft's Visual C++ runtime from https://" in notice
    assert notice.endswith("The voice pico-en stands in.")
    assert soundfile.info(tmp_path / "a.wav").duration > 0.5


def test_without_it_a_voice_that_was_asked_for_names_the_cure_too(sayagain, no_runtime):
    result = sayagain("say", "Over", "--voice", "en_US-john-medium", "-o", "a.wav", env=no_runtime)
    assert result.returncode == 1
    assert "Visual C++ runtime" in result.stderr


def test_without_it_the_recogniser_names_the_cure_too(sayagain, no_runtime):
    result = sayagain("voices", "--check", "pico-en", env=no_runtime)
    assert result.returncode == 1
    assert "Visual C++ runtime" in result.stderr
