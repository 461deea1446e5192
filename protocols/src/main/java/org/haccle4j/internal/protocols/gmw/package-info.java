/** GMW for any number of semi-honest parties. Internal. */
package org.haccle4j.internal.protocols.gmw;
