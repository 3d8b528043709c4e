package loginkata.shop;

import loginkata.net.junit.SafetyNet;

/** Plays every scenario and compares it with its approved transcript. */
class SafetyNetTest extends SafetyNet {}
