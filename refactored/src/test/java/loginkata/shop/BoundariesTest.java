package loginkata.shop;

import loginkata.net.junit.Boundaries;

/** Skips the milestones that are still ahead, and fails on a new caller of the god class. */
class BoundariesTest extends Boundaries {}
