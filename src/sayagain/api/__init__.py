"""The library that other programs may call. `sayagain` exports its names."""
