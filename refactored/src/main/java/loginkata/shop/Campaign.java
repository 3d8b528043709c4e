package loginkata.shop;

public class Campaign {
    public int id;
    public String name;
    public long startsAt;
    public long endsAt;
}
