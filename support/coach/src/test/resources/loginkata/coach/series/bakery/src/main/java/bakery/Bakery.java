package bakery;

public class Bakery {
    private int sold;

    public String sell(int loaves) {
        sold += loaves;
        return "<b>" + price(loaves) + " cents</b></script>";
    }

    private int price(int loaves) {
        int cents = loaves * 320;
        if (loaves >= 12) {
            cents -= cents / 10;
        }
        return Math.max(cents, 100);
    }
}
