package io.swarmgrid.catalog;

import java.util.List;
import java.util.SortedMap;

/**
 * An instance and the parameters it was built with, each value in one canonical spelling.
 *
 * @param values every parameter that has a value
 * @param changed those that differ from their defaults; enough to build the instance again
 */
public record Configured<T>(
    T instance,
    List<Parameter> declared,
    SortedMap<String, String> values,
    SortedMap<String, String> changed) {}
