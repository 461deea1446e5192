/** Puts each value in a domain: public, local to one party, bits, or a ring. Internal. */
package org.haccle4j.internal.plan.place;
