package bakery;

class Unused {}