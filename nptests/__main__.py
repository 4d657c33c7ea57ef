"""`python -m nptests` is the `nptests` command."""

from nptests.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
