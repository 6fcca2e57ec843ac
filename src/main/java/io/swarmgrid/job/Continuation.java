package io.swarmgrid.job;

import java.io.Serializable;

/**
 * The frozen history that a continued run goes on from. The run's journal holds it.
 *
 * @param digest what stands for the evaluations that are still of use
 * @param evaluations how many the earlier runs made, legal now or not
 * @param seconds how long they took
 */
public record Continuation(String digest, long evaluations, double seconds)
    implements Serializable {}
