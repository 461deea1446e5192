/** Runs a plan on any protocol. Internal. */
package org.haccle4j.internal.protocols.executor;
