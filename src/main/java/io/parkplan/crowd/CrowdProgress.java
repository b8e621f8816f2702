package io.parkplan.crowd;

/**
 * How far a forecast has come.
 *
 * @param share of the whole forecast, from 0 to 1; it jumps ahead when the queues settle early
 * @param whatIf whether the what-if is under way rather than the base case
 * @param round the round of re-planning; 0 while the first plans are made. In a calibration, the
 *     number of the trial forecast
 */
public record CrowdProgress(double share, boolean whatIf, int round) {}
