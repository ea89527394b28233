"""The steps that runs share: open, sample, fit, apply to each block, write."""
