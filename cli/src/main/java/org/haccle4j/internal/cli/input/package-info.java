/**
 * Reads inputs from JSON and CSV, and checks them against an entry point's parameters. A message
 * says where a value is, and never what it is. A CSV file that has two readings is refused, with
 * the option that chooses one. Internal.
 */
package org.haccle4j.internal.cli.input;
