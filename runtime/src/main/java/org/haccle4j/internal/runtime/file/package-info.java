/** Files that are whole or absent, on disk when written, and named by each error. Internal. */
package org.haccle4j.internal.runtime.file;
