/**
 * Writes a round's web folder: its page, the client module and the round's description. Internal.
 */
package org.haccle4j.internal.cli.web;
