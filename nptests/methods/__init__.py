"""The core: the arithmetic of each public function, in the file of its name."""
