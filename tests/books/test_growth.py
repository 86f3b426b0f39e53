"""On ordinary days, what a post keeps in mind does not grow with its books."""

from blokpost.post import Post
from tests.trials import decade


def test_answers_to_a_paper_neighbour_do_not_pile_up():
    with Post(decade.LINE, "4") as post:
        post.act("sign-on Peeters")
        for train in range(1, 30):
            assert all(post.act(action.format(train)).ok for action in decade.PASSAGE)
        assert [(peer, m.code, m.train) for peer, m in post.unspoken()] == [("5", "Dz", "29")]
        assert (post.state.vehicles, post.state.marks) == ((), ())


def test_a_terminus_keeps_each_number_once(railway):
    line = railway("single")
    for train in [*range(1, 16)] * 3:
        line.do(f"enter {train} 7 8; leave {train} 7 8")
    assert (len(line.posts["7"].state.vehicles), len(line.posts["8"].state.vehicles)) == (0, 15)
