from tools import replies


def test_no_reply_has_changed_since_it_was_recorded():
    recorded = replies.recorded()
    assert len(recorded) > 6000
    for now, then in zip(replies.replay(line for line, _ in recorded), recorded, strict=True):
        assert now == then
