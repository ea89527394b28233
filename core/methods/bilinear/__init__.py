"""The generalised bilinear model: pixel = Σ a_i·e_i + Σ b_ij·e_i⊙e_j, with 0 ≤ b_ij ≤ a_i·a_j."""
