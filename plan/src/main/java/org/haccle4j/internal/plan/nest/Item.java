package org.haccle4j.internal.plan.nest;

/** A part of a {@link Body}. Values pass from one to another through columns alone. */
public sealed interface Item permits Run, Loop, TableOp {}
