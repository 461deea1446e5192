/** The one registry of engines, and what an engine offers to builds and to runs. Internal. */
package org.haccle4j.internal.plan.engine;
