"""The course and its manual as a web site: Sphinx's configuration, and the hooks that it needs."""
