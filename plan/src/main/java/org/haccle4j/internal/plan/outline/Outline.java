package org.haccle4j.internal.plan.outline;

import java.util.List;
import org.haccle4j.internal.plan.nest.LoopForm;
import org.haccle4j.internal.plan.program.Plan;

/** A plan, and how it runs each loop of the HIR that has an effect. */
public record Outline(Plan plan, List<LoopForm> loops) {}
