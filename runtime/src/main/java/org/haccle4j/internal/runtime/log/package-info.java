/** The records that the runtime and its services give to {@code System.Logger}. */
package org.haccle4j.internal.runtime.log;
