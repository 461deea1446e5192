/** The commands of a round's clients and servers, by file or over HTTPS. Internal. */
package org.haccle4j.internal.cli.round;
