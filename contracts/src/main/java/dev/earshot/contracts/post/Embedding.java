package dev.earshot.contracts.post;

/**
 * A post's place among meanings.
 *
 * @param version vectors of different versions cannot be compared
 * @param vector a signed byte for each dimension, in Base64
 */
public record Embedding(String version, String vector) {}
