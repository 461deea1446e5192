package org.haccle4j.internal.plan.program;

/**
 * What depends on one party's secrets and public values alone. That party runs it in the clear
 * before the first step, and its results are further inputs of the plan.
 *
 * @param owner a party's number; or {@code Circuit.Input.PUBLIC}, and then every party runs it
 * @param plan has the entry point's inputs. Each kernel has an input for each read and an output
 *     for each write, so that it can run on words.
 */
public record ClearWork(int owner, Plan plan) {}
