/**
 * What every back end shares: the {@code Backend} interface and the {@code Folder} that it writes.
 * Each back end is one package below this one. Internal.
 */
package org.haccle4j.internal.codegen;
