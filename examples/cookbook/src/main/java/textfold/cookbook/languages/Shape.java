package textfold.cookbook.languages;

/** The type of a value in a pipeline. */
sealed interface Shape {
  Shape TEXT = new Plain("text");
  Shape NUMBER = new Plain("number");
  Shape TRUTH = new Plain("truth value");
  Shape TEXTS = new ListOf(TEXT);

  /** The name in a message, such as "a list of texts". */
  String name();

  /** Whether values of this shape can be sorted, or stand in a cell. */
  boolean isFlat();

  record Plain(String noun) implements Shape {
    @Override
    public String name() {
      return "a " + noun;
    }

    @Override
    public boolean isFlat() {
      return true;
    }
  }

  record ListOf(Shape item) implements Shape {
    @Override
    public String name() {
      return "a list of "
          + (item instanceof Plain plain ? plain.noun() + "s" : "(" + item.name() + ")");
    }

    @Override
    public boolean isFlat() {
      return false;
    }
  }

  record PairOf(Shape first, Shape second) implements Shape {
    @Override
    public String name() {
      return "a pair of " + first.name() + " and " + second.name();
    }

    @Override
    public boolean isFlat() {
      return first.isFlat() && second.isFlat();
    }
  }
}
