/**
 * What every driver of an external engine shares: finding it, a private folder, loopback addresses,
 * and processes that never outlive the run. Internal.
 */
package org.haccle4j.internal.codegen.external;
