/** What a plan takes to run, counted without expanding it. Internal. */
package org.haccle4j.internal.plan.cost;
