/** A caller's connections to one responder, and its calls in the background. Internal. */
package org.haccle4j.internal.runtime.caller;
