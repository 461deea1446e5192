/**
 * What a circuit takes for granted about static fields. The stager records it, and the facade holds
 * the running JVM to it. Internal.
 */
package org.haccle4j.internal.harpoon.premise;
