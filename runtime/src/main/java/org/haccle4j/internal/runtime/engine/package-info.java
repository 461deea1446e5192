/** Runs with every party on this machine, on whichever engine the registry has. Internal. */
package org.haccle4j.internal.runtime.engine;
