"""Finds the lightest haunch that reaches a stiffness, over four million candidates on a Dask cluster."""

import dask.array as da
import numpy as np
from distributed import Client, LocalCluster

import haunch as hn

SPAN, WIDTH, DEPTH, REQUIRED_STIFFNESS = 10.0, 0.3, 0.5, 80_000.0


def volume_if_stiff_enough(length: np.ndarray, end_depth: np.ndarray) -> np.ndarray:
    hn.set_threads(1)  # Dask already fills the cores
    haunch = (length, end_depth)
    stiffness = hn.haunched_beam(SPAN, 30e6, WIDTH, DEPTH, start=haunch, end=haunch).constants().k_aa
    return np.where(stiffness >= REQUIRED_STIFFNESS, WIDTH * (SPAN * DEPTH + length * (end_depth - DEPTH)), np.inf)


def main() -> None:
    lengths, depths = np.linspace(0, SPAN / 2, 2000), np.linspace(DEPTH, 3 * DEPTH, 2000)
    grid = da.from_array(lengths[:, None], chunks=500), da.from_array(depths[None, :], chunks=500)
    volumes = da.map_blocks(volume_if_stiff_enough, *grid, chunks=(500, 500), meta=np.empty((0, 0)))
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster),
    ):
        i, j = np.unravel_index(volumes.argmin().compute(), volumes.shape)
    print(f"haunch length {lengths[i]:.4f}, end depth {depths[j]:.4f}")


if __name__ == "__main__":
    main()
