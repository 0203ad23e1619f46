"""One tapered member in full, then a million of them."""

import time

import numpy as np

import haunch as hn

np.set_printoptions(precision=1, suppress=True, linewidth=120)
print(f"haunch {hn.__version__}, back end: {hn.backend()}\n")

beam = hn.Member(hn.Rectangle(L=8, E=30e6, b=0.3, h=hn.linear(0.5, 1.0)))
terms = hn.kernels.ag_terms(h_start=0.5, h_mid=0.75, h_end=1.0)
print(beam)
print("Terms of h^3:", ", ".join(f"{name} = {value + 0:g}" for name, value in terms._asdict().items()))
print(f"\nExact stiffness:\n{beam.stiffness()}")
print(f"\nA-G Hermite stiffness (an upper bound):\n{beam.hermite_stiffness()}")
constants = beam.constants(hn.Uniform(w=-10))
print(f"\nFixed-end moments under w = -10: m_a = {constants.m_a:.4f}, m_b = {constants.m_b:.4f}")

depths = np.linspace(0.5, 1.5, 1_000_000)
start = time.perf_counter()
many = hn.Member(hn.Rectangle(L=8, E=30e6, b=0.3, h=hn.linear(0.5, depths))).constants(hn.Uniform(w=-10))
elapsed = time.perf_counter() - start
print(f"\n{depths.size:,} members in {elapsed * 1e3:.0f} ms: m_a from {many.m_a[0]:.4f} to {many.m_a[-1]:.4f}")
