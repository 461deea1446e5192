package org.haccle4j.runtime;

/**
 * What may be told of the exception that ended a run. A {@link ProgramFault} depends on secrets, so
 * it is never one.
 *
 * @param phase the one that the run was in
 * @param type the class of what the call throws
 * @param message one line; the exception's own only if that can hold no value
 */
public record RunFailure(RunPhase phase, Class<? extends Throwable> type, String message) {}
