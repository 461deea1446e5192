/** The passes that reshape loops into kernels, lanes and tiles. Internal. */
package org.haccle4j.internal.plan.rewrite;
