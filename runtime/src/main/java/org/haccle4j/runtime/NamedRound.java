package org.haccle4j.runtime;

import org.haccle4j.internal.runtime.keys.Credentials;
import org.haccle4j.internal.runtime.keys.Member;

/** The one implementation of {@link Round}. */
record NamedRound(String name, Peers peers, Credentials own) implements Round, Member<Peers> {}
