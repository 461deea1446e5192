/** The organiser's commands: invite, web and survey. Internal. */
package org.haccle4j.internal.cli.invite;
