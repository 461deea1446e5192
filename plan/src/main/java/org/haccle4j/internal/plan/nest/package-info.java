/**
 * The form in which loops are reshaped on the way from HIR to a plan, and what can be proved of it.
 * Internal.
 */
package org.haccle4j.internal.plan.nest;
