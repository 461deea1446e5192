/** Regular expressions as circuits that find what Java's backtracking finds. */
package org.haccle4j.internal.harpoon.regex;
