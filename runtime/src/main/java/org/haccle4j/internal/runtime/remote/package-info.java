/** One call of an entry point, as its caller makes it and as a responder answers it. Internal. */
package org.haccle4j.internal.runtime.remote;
