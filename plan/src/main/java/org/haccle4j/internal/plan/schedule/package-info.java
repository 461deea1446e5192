/** In what order the embedded engines run a plan, and what that takes. Internal. */
package org.haccle4j.internal.plan.schedule;
