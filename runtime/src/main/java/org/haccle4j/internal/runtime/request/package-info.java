/**
 * What a caller and a responder say to each other around a run. Internal.
 *
 * <pre>
 * responder: the format's version, then a Welcome      once on a connection
 * caller:    Request                                   the entry point and its lengths
 * responder: consent                                   it has a place for the call
 * caller:    an empty message, then the public leaves  from here on a call is never repeated
 * responder: Acceptance                                its handler has supplied the secrets
 * caller:    consent                                   it has the same plan
 * both:      a run, as in a session
 * </pre>
 *
 * A refusal may stand for any answer, and leaves the connection ready for the next request.
 */
package org.haccle4j.internal.runtime.request;
