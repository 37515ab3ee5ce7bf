"""The stochastic Green's function method: waveforms on engineering bedrock from subfaults.

A delay t is exp(-i w t), as in numpy. Axes are north, east and down, but records have UD up.
"""
