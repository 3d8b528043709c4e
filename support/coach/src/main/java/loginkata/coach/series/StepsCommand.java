package loginkata.coach.series;

/** @deprecated kept for programs that use it. Use {@link loginkata.coach.steps.StepsCommand}. */
@Deprecated
public final class StepsCommand extends loginkata.coach.steps.StepsCommand {}
