"""What a long run needs around its calculation."""
