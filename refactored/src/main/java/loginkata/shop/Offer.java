package loginkata.shop;

import loginkata.shop.text.Language;

public class Offer {
    public int id;
    public Campaign campaign;
    public int priority;
    public int minTier;
    public int minDaysAway;
    public String country;
    public String[] items = new String[2];
    public int[] prices = new int[2];

    public String describe() {
        return id + " (" + campaign.name + ", priority " + priority + "): A " + items[0] + " "
                + LoginManager.formatPrice(prices[0], Language.ENGLISH) + ", B " + items[1] + " "
                + LoginManager.formatPrice(prices[1], Language.ENGLISH);
    }
}
