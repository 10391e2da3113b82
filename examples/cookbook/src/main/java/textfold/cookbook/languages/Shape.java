package textfold.cookbook.languages;

/** The type of a value in a pipeline. */
sealed interface Shape {
  Shape TEXT = new Plain("text", "Text");
  Shape NUMBER = new Plain("number", "Int");
  Shape TRUTH = new Plain("truth value", "Bool");
  Shape TEXTS = new ListOf(TEXT);

  /** The name in a message, such as "a list of texts". */
  String name();

  /** As Haskell writes it. */
  String type();

  record Plain(String noun, String type) implements Shape {
    @Override
    public String name() {
      return "a " + noun;
    }
  }

  record ListOf(Shape item) implements Shape {
    @Override
    public String name() {
      return "a list of "
          + (item instanceof Plain plain ? plain.noun() + "s" : "(" + item.name() + ")");
    }

    @Override
    public String type() {
      return "[" + item.type() + "]";
    }
  }

  record PairOf(Shape first, Shape second) implements Shape {
    @Override
    public String name() {
      return "a pair of " + first.name() + " and " + second.name();
    }

    @Override
    public String type() {
      return "(" + first.type() + ", " + second.type() + ")";
    }
  }
}
