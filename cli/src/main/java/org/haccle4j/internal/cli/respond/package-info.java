/** The commands respond and call. Internal. */
package org.haccle4j.internal.cli.respond;
