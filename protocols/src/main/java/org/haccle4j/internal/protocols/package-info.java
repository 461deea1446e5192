/** The protocols of the embedded engines. Internal. */
package org.haccle4j.internal.protocols;
