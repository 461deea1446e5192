/** What a party keeps between runs: its peers, its keys with each, and triples. Internal. */
package org.haccle4j.internal.protocols.party;
