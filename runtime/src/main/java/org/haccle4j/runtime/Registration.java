package org.haccle4j.runtime;

/**
 * An entry point with its handler, which a facade makes for {@link Responder.Builder#register}. Do
 * not implement this interface.
 */
public interface Registration {}
