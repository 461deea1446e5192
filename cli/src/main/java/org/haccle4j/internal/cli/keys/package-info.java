/** The command keys, and the key and peers files of every other. Internal. */
package org.haccle4j.internal.cli.keys;
