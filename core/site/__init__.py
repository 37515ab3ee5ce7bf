"""From the engineering bedrock to the surface."""
