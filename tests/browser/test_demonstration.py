from nptests import widgets

ROOM = 620  # what JupyterLab's simple interface leaves of a screen 720 high


def test_every_panel_fits_one_projector_screen(lab):
    lab.open("demonstration")
    lab.run_all()
    panels = lab.root.locator(".nptests-large").all()
    assert len(panels) >= len(widgets.__all__)
    heights = {
        panel.get_by_role("heading").first.inner_text(): panel.bounding_box()["height"]
        for panel in panels
    }
    assert {title: height for title, height in heights.items() if height > ROOM} == {}
