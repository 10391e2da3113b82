package textfold.replace.internal.prefilter;

/** Lets through what either of two prefilters does. */
record UnionPrefilter(Prefilter one, Prefilter other) implements Prefilter {
  @Override
  public Search search(byte[] sketch) {
    Search first = one.search(sketch);
    Search second = other.search(sketch);
    return new Search() {
      private int inFirst;
      private int inSecond;

      @Override
      public void start(int limit) {
        first.start(limit);
        second.start(limit);
        inFirst = -1;
        inSecond = -1;
      }

      @Override
      public int next(int at, int limit) {
        inFirst = inFirst < at ? first.next(at, limit) : inFirst;
        inSecond = inSecond < at ? second.next(at, limit) : inSecond;
        return Math.min(inFirst, inSecond);
      }
    };
  }
}
