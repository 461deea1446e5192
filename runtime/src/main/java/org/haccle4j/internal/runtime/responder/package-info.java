/**
 * A party as a service: its port, its callers' connections, and their shares of it. It knows an
 * entry point only as a {@code Servable}. Internal.
 */
package org.haccle4j.internal.runtime.responder;
