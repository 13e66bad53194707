"""Times statsmodels' Kalman smoother on the problem that SolverBenchmark sends.

Reads four lines: the AR(1) factor and the white variance, the layer's covariance, the
trajectory's basis by epoch, and the values by epoch. Prints its version, the seconds taken,
and the velocities.
"""

import sys
import time

import numpy as np
import statsmodels
from statsmodels.tsa.statespace.kalman_smoother import SMOOTHER_STATE, KalmanSmoother

PRIOR_VARIANCE = 1e6

(alpha, white), layer, basis, values = (np.array(line.split(), float) for line in sys.stdin)
count = round(len(layer) ** 0.5)
layer = layer.reshape(count, count)
values = values.reshape(-1, count)
basis = basis.reshape(len(values), -1)
fixed = count * basis.shape[1]

smoother = KalmanSmoother(k_endog=count, k_states=fixed + count, k_posdef=count)
smoother.bind(np.ascontiguousarray(values))
identity = np.eye(count)
smoother["design"] = np.dstack([np.hstack([np.kron(identity, row), identity]) for row in basis])
smoother["obs_cov"] = white * identity
smoother["transition"] = np.diag([1.0] * fixed + [alpha] * count)
smoother["selection"] = np.vstack([np.zeros((fixed, count)), identity])
smoother["state_cov"] = (1 - alpha**2) * layer
prior = PRIOR_VARIANCE * np.eye(fixed + count)
prior[fixed:, fixed:] = layer
smoother.initialize_known(np.zeros(fixed + count), prior)

start = time.perf_counter()
# Smoothed states only: their covariance at each epoch is more than our solver returns.
result = smoother.smooth(smoother_output=SMOOTHER_STATE)
print(statsmodels.__version__, time.perf_counter() - start, sep="\n")
print(*result.smoothed_state[1 : fixed : basis.shape[1], -1], sep="\n")
