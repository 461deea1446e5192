/** The commands run and party, and the options of every command that computes. Internal. */
package org.haccle4j.internal.cli.run;
