"""What the shaking reaches."""
