/** The plan: the program that an engine runs. Internal. */
package org.haccle4j.internal.plan.program;
