/** A round's intake over HTTPS: one server's routes and limits, and their client. Internal. */
package org.haccle4j.internal.cli.http;
