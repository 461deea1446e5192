/** The rules of a plan: a checker, and a run in the clear that says what a plan means. Internal. */
package org.haccle4j.internal.plan.check;
