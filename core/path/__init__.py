"""From the fault to the engineering bedrock."""
