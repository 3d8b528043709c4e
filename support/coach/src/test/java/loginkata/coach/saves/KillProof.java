package loginkata.coach.saves;

/** The same, at many more moments. */
class KillProof extends KillIT {
    @Override
    int kills() {
        return 40;
    }
}
