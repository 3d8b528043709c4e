package loginkata.extract.cut;

import loginkata.extract.program.Member;

/** Why a member stays. The reason is a Mikado prerequisite: what to do first, and why. */
public record Obstacle(Member member, String reason) {}
