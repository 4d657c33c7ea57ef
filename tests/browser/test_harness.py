"""The driver works every kind of control, and notices every kind of fault."""

import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

from tools.browser import Lab

CONTROLS = """
import io
import ipywidgets as w
from PIL import Image

said, picture = w.HTML(), w.Image()
controls = [
    w.IntSlider(description="Group size"),
    w.Text(description="Name", continuous_update=False),
    w.Textarea(description="Data"),
    w.FloatText(description="α (level)"),
    w.Dropdown(description="Test", options=["Median test", "Dunn's test"]),
    w.Checkbox(description="Large type"),
    w.ToggleButtons(description="Tail", options=["Upper", "Lower"]),
    w.RadioButtons(description="Ties", options=["Below", "Above"]),
]
def show(change=None):
    said.value = " | ".join(str(control.value) for control in controls)
    file = io.BytesIO()
    Image.new("L", (20, 20), controls[0].value).save(file, "PNG")
    picture.value = file.getvalue()
for control in controls:
    control.observe(show, "value")
reset, upload = w.Button(description="Reset", icon="undo"), w.FileUpload(description="Open")
reset.on_click(lambda button: setattr(controls[0], "value", 0))
upload.observe(lambda c: setattr(said, "value", f"{len(c.new[0].content)} bytes"), "value")
show()
w.VBox([*controls, reset, upload, said, picture])
"""


def test_every_kind_of_control(lab):
    lab.run("print('another cell')", CONTROLS)
    panel = lab.output("w.VBox")
    with panel.changing(panel.text, panel.image):
        panel.slide("Group size", +3)
    panel.slide("Group size", -1)
    panel.fill("Name", "Ana")
    panel.fill("Data", "1 2")
    panel.fill("α (level)", "0.5", enter=True)
    panel.choose("Test", "Dunn's test")
    for label in ("Large type", "Lower", "Above"):
        panel.click(label)
    assert "2 | Ana | 1 2 | 0.5 | Dunn's test | True | Lower | Above" in panel.text()
    panel.fill("Group size", "40", enter=True)
    assert "40 | Ana" in panel.text()
    panel.click("Reset")
    assert " 0 | Ana" in panel.text()
    assert "another cell" in lab.text()
    assert "another cell" not in panel.text()

    # Jupyter's own limit would drop the connection.
    panel.upload("Open", "big.csv", b"1" * 12_000_000)
    panel.wait_for("12000000 bytes")


def test_a_failing_callback_and_a_stray_request_are_noticed(browser, server):
    with HTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler) as other, Lab(browser, server) as lab:
        threading.Thread(target=other.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{other.server_port}/picture.png"
        lab.run(
            "import ipywidgets as w\n"
            "fail, fetch = w.Button(description='Fail'), w.Button(description='Fetch')\n"
            "html = w.HTML()\n"
            "fail.on_click(lambda button: 1 / 0)\n"
            f"fetch.on_click(lambda button: setattr(html, 'value', '<img src={address}>'))\n"
            "w.VBox([fail, fetch, html])"
        )
        lab.click("Fail")
        with lab.changing(lab.problems):
            lab.click("Fetch")
        callback, request = lab.problems()
        other.shutdown()
    assert "ZeroDivisionError" in callback
    assert request == f"request to {address}"
