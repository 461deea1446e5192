/** The commands that run nothing: check, compile, estimate and calibrate. Internal. */
package org.haccle4j.internal.cli.compile;
