package textfold.pretty;

import org.jspecify.annotations.Nullable;

/** Writes one document. It keeps its own stack, and visits each part once. */
final class Layout {
  /**
   * A stack of the parts that are still to be written.
   *
   * @param needs the least room that this part and those below it need on the current line
   */
  private record Pending(
      Doc doc, int indentation, boolean isFlat, int needs, @Nullable Pending below) {}

  private final int width;
  private final StringBuilder out = new StringBuilder();
  private @Nullable Pending pending;
  private int column;

  /** The last column that text may fill. A negative indentation does not widen the line. */
  private long margin;

  /** Spaces of the layout's own, which are written only once text follows them. */
  private int spaces;

  private Layout(int width) {
    this.width = width;
    margin = width;
  }

  static String render(int width, Doc doc) {
    Layout layout = new Layout(width);
    layout.push(doc, 0, false);
    for (Pending next; (next = layout.pending) != null; ) {
      layout.pending = next.below();
      layout.write(next.doc(), next.indentation(), next.isFlat());
    }
    return layout.out.toString();
  }

  private void write(Doc doc, int indentation, boolean isFlat) {
    Shape shape = doc.shape();
    if (shape instanceof Shape.Text text) {
      write(text);
      column += doc.room().flat();
    } else if (shape instanceof Shape.Cat cat) {
      push(cat.second(), indentation, isFlat);
      push(cat.first(), indentation, isFlat);
    } else if (shape instanceof Shape.Nest nest) {
      push(nest.doc(), nest.indentation().applyAsInt(indentation, column), isFlat);
    } else if (shape instanceof Shape.FlatAlt either) {
      push(isFlat ? either.flat() : either.broken(), indentation, isFlat);
    } else if (shape instanceof Shape.Group group) {
      push(group.doc(), indentation, isFlat || fitsFlat(doc));
    } else {
      out.append('\n');
      column = indentation;
      spaces = Math.max(indentation, 0);
      margin = (long) width + Math.min(indentation, 0);
    }
  }

  private void write(Shape.Text text) {
    if (text.isLayout()) {
      spaces += text.text().length();
    } else if (!text.text().isEmpty()) {
      out.append(" ".repeat(spaces)).append(text.text());
      spaces = 0;
    }
  }

  private boolean fitsFlat(Doc doc) {
    int needs = Room.plus(doc.room().flat(), restNeeds());
    return needs != Room.NEVER && needs <= margin - column;
  }

  private void push(Doc doc, int indentation, boolean isFlat) {
    pending = new Pending(doc, indentation, isFlat, doc.room().before(restNeeds()), pending);
  }

  private int restNeeds() {
    return pending == null ? 0 : pending.needs();
  }
}
