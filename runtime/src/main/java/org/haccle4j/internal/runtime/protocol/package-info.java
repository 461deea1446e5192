/** The drivers of the embedded protocols, {@code yao} and {@code gmw}. Internal. */
package org.haccle4j.internal.runtime.protocol;
