package io.swarmgrid.catalog;

/**
 * A declared parameter, in words.
 *
 * @param fallback the default; empty if there is none
 * @param range the values allowed
 */
public record Parameter(String name, String fallback, String range, String description) {}
