from tests.files.fuzzing import try_seed


def test_every_damaged_file_gives_a_result_or_a_message(tmp_path):
    accepted = sum(try_seed(seed, tmp_path) for seed in range(400))
    assert 40 < accepted < 360  # the damage is neither harmless nor always fatal
