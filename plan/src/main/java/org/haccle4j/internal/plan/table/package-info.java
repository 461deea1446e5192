/** Chooses, for one engine, how each sort, move and look-up runs. Internal. */
package org.haccle4j.internal.plan.table;
