"""Tools for those who maintain the course. They are not part of the installed package."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
COURSE = ROOT / "course"
