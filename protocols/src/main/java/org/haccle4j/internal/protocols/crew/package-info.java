/** Uses idle cores. Internal. */
package org.haccle4j.internal.protocols.crew;
