/** An organiser's work: invitations, and a whole survey on one machine. Internal. */
package org.haccle4j.internal.cli.survey;
