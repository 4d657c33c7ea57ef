"""Real drags, touches and keys."""

import pytest
from scipy import stats

from nptests import datasets
from nptests.display import number
from tools.browser import Lab

CELLS = "from nptests import widgets", "widgets.move_the_data()"
DOT = "B, value 2"


def expected(value):
    groups = dict(datasets.load("medicine")) | {"B": [133, value, 100, 160]}
    return f"H = {number(stats.kruskal(*groups.values()).statistic)},"


def test_a_distant_drag_follows_the_pointer_and_ends_on_the_right_numbers(lab):
    lab.run(*CELLS)
    lab.page.evaluate("driver.delay(300)")
    (x, y), mouse, unanswered = lab.centre(DOT), lab.page.mouse, []
    mouse.move(x, y)
    mouse.down()
    for right in range(20, 201, 20):
        mouse.move(x + right, y + 30, steps=3)
        assert lab.centre(DOT)[0] == pytest.approx(x + right, abs=1)
        unanswered.append(lab.page.evaluate("driver.unanswered.size"))
    mouse.up()
    lab.settle()
    assert max(unanswered) <= 2  # the next move leaves just before the kernel says that it is idle
    assert lab.centre(DOT)[0] == pytest.approx(x + 200, abs=2)
    assert lab.value(DOT) > 450
    assert expected(lab.value(DOT)) in lab.text()


def test_keys_move_a_handle_and_do_not_reach_the_notebook(lab):
    lab.run(*CELLS)
    lab.drag(DOT)
    assert lab.value(DOT) == 180
    for key in ["ArrowRight"] * 5 + ["a", "d", "d", "x", "ArrowUp", "ArrowDown"]:
        lab.page.keyboard.press(key)
    lab.settle()
    assert lab.page.evaluate("driver.codeCells()") == list(CELLS)
    assert lab.handle(DOT).get_attribute("aria-valuetext") == "190, rank 6"
    lab.page.keyboard.press("End")
    lab.wait_for("with rank 25")
    lab.page.keyboard.press("Tab")
    lab.page.keyboard.press("Home")
    lab.wait_for("with rank 1.")
    lab.button("Reset").press("a")
    lab.settle()
    assert lab.page.evaluate("driver.codeCells()") == list(CELLS)
    lab.handle(DOT).press("Shift+Enter")
    lab.wait_for("These are the real data.")


def test_a_finger_drags_on_a_narrow_dense_dark_screen(browser, server):
    phone = {"has_touch": True, "device_scale_factor": 2}
    with Lab(browser, server, size=(390, 800), dark=True, **phone) as lab:
        lab.run(*CELLS, "widgets.interaction()", "widgets.yes_or_no()")
        touch = lab.page.context.new_cdp_session(lab.page)
        for label, (right, up), least in ((DOT, (10, 0), 400), ("Women, diet", (0, 10), 140)):
            x, y = lab.centre(label)
            for i, kind in enumerate(["touchStart", *["touchMove"] * 10, "touchEnd"]):
                points = [] if kind == "touchEnd" else [{"x": x + right * i, "y": y - up * i}]
                touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            lab.settle()
            assert lab.value(label) > least
        assert expected(lab.value(DOT)) in lab.text()
        lab.handle("Block 10, C").tap()
        lab.wait_for("p = 0.002479")
        picture = lab.root.locator(".nptests-figure > svg").first
        pixels = picture.evaluate(
            """async (svg) => {
              const image = Object.assign(new Image(), { src: svg.firstChild.href.baseVal });
              await image.decode();
              return image.width;
            }"""
        )
        assert pixels == pytest.approx(2 * picture.bounding_box()["width"], abs=2)
        assert lab.problems() == []


@pytest.mark.parametrize("motion, moving", [("no-preference", True), ("reduce", False)])
def test_the_first_shuffles_are_seen_to_move_unless_motion_is_unwanted(lab, motion, moving):
    lab.page.emulate_media(reduced_motion=motion)
    lab.run(CELLS[0], "widgets.shuffle()")
    lab.click("Shuffle once")
    name = lab.root.locator(".nptests-glide").first.evaluate(
        "x => getComputedStyle(x).animationName"
    )
    assert (name != "none") == moving
    for _ in range(5):
        lab.click("Shuffle once")
    assert lab.root.locator(".nptests-glide").count() == 0
