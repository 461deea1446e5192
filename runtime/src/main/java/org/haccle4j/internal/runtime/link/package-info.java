/** What happens on the links, in the types of the public API. Internal. */
package org.haccle4j.internal.runtime.link;
