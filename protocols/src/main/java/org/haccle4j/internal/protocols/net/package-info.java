/**
 * Byte streams between parties, over sockets or within one JVM, with timeouts and with notices that
 * let every party name the peer that failed. Internal.
 */
package org.haccle4j.internal.protocols.net;
