/**
 * What every command shares of the terminal: failures and exit statuses, JSON, logs and signals.
 * Internal.
 */
package org.haccle4j.internal.cli.shell;
