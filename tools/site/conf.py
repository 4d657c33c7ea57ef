"""Sphinx's settings. The source folder is the checkout, so links work as they do there."""

from pathlib import Path

import matplotlib

project = html_title = "nptests"
root_doc = "README"
include_patterns = ["README.md", "docs/*.md", "course/*.ipynb", "tools/site/*.rst"]
exclude_patterns = [".*", "site", "my-course"]
extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "tools.site.contents",
    "tools.site.lessons",
    "tools.site.mathml",
    "tools.site.reference",
]
suppress_warnings = ["myst.header", "misc.highlighting_failure"]  # Jupyter allows both

nb_execution_mode = "off"
nb_merge_streams = True
nb_mime_priority_overrides = [("html", "text/html", 0)]  # it has the folds and alternative text
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
myst_dmath_allow_digits = False  # "$5 or $6" is text
myst_heading_anchors = 6
smartquotes = False  # or --flag would become a dash

autodoc_typehints = "none"
autodoc_preserve_defaults = True
toc_object_entries_show_parents = "hide"

html_theme = "sphinx_book_theme"
html_theme_options = {
    "use_download_button": False,
    "use_fullscreen_button": False,
    "navbar_persistent": [],
    "footer_content_items": [],
    "show_toc_level": 2,
}
html_context = {"default_mode": "auto"}
html_math_renderer = "mathml"
html_copy_source = html_use_index = html_domain_indices = False
html_css_files = ["site.css"]
_fonts = Path(matplotlib.get_data_path(), "fonts", "ttf")
_for_math = ["DejaVuSerif.ttf", "LICENSE_DEJAVU", "STIXGeneral.ttf", "LICENSE_STIX"]
html_static_path = ["static", *(str(_fonts / name) for name in _for_math)]
