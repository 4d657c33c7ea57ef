"""Where the course's own files are."""

from pathlib import Path

EXERCISES = "exercises"  # its folder of them, which holds the answers and is not copied


def course_folder() -> Path:
    """A wheel holds the course inside the package; a checkout holds it alongside."""
    package = Path(__file__).parent
    return package / "course" if (package / "course").is_dir() else package.parent / "course"
