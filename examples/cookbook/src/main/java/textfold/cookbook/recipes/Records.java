package textfold.cookbook.recipes;

import static textfold.Prelude.*;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Data types: records, updates and alternatives. */
final class Records {
  private Records() {}

  // Average the ratings of each film, if it has any.
  //
  // > data Film = Film { title :: String, ratings :: [Double] }
  // > average [] = Nothing
  // > average xs = Just (sum xs / fromIntegral (length xs))
  // > main = print [(title f, average (ratings f)) | f <- [Film "Dawn" [4, 5], Film "Dusk" []]]
  static String averageRating() {
    record Film(String title, List<Integer> ratings) {}
    return show(
        List.of(new Film("Dawn", List.of(4, 5)), new Film("Dusk", List.empty()))
            .map(film -> Tuple.of(film.title(), film.ratings().average())));
  }

  // Average grades, weighted by their credits.
  //
  // > data Course = Course { credits :: Double, grade :: Double }
  // > main = print (sum [credits c * grade c | c <- cs] / sum (map credits cs))
  // >   where cs = [Course 6 8, Course 2 6]
  static String weightedGrade() {
    record Course(double credits, double grade) {}
    List<Course> courses = List.of(new Course(6, 8), new Course(2, 6));
    return show(
        courses.map(course -> course.credits() * course.grade()).sum().doubleValue()
            / courses.map(Course::credits).sum().doubleValue());
  }

  // Tally the totals of two four-sided dice.
  //
  // > import Data.List
  // > main = print [(head g, length g) | g <- group (sort (map sum (sequence [die, die])))]
  // >   where die = [1 .. 4]
  //
  // On lists, sequence is the cartesian product.
  static String diceTallies() {
    List<Integer> die = List.rangeClosed(1, 4);
    return show(frequencies(cartesianProduct(List.of(die, die)).map(List::sum)));
  }

  // Make a board-game move as a record update.
  //
  // > data Player = Player { square :: Int, cash :: Int }
  // > move p roll = p { square = to `mod` 40, cash = cash p + 200 * (to `div` 40) }
  // >   where to = square p + roll
  // > main = print [(square p, cash p) | p <- scanl move (Player 30 50) [7, 5]]
  //
  // Java has no update syntax, so a method builds the changed copy.
  static String boardMove() {
    record Player(int square, int cash) {
      Player move(int roll) {
        int to = square + roll;
        return new Player(to % 40, cash + 200 * (to / 40));
      }
    }
    return show(
        List.of(7, 5)
            .scanLeft(new Player(30, 50), Player::move)
            .map(player -> Tuple.of(player.square(), player.cash())));
  }

  // Change a nested field with two small lenses, composed.
  //
  // > data Lens s a = Lens { view :: s -> a, set :: s -> a -> s }
  // > over l f s = set l s (f (view l s))
  // > andThen outer inner =
  // >   Lens (view inner . view outer) (\s a -> over outer (\part -> set inner part a) s)
  // > first = Lens fst (\(_, b) a -> (a, b))
  // > second = Lens snd (\(a, _) b -> (a, b))
  // > main = print (over (second `andThen` first) (+ 1) ("pawn", (4, 2)))
  //
  // A lens is a getter and a setter as one value, so paths into data compose.
  static String lenses() {
    Lens<Tuple2<String, Tuple2<Integer, Integer>>, Tuple2<Integer, Integer>> second =
        new Lens<>(Tuple2::_2, Tuple2::update2);
    Lens<Tuple2<Integer, Integer>, Integer> first = new Lens<>(Tuple2::_1, Tuple2::update1);
    return show(second.andThen(first).over(n -> n + 1, Tuple.of("pawn", Tuple.of(4, 2))));
  }

  private record Lens<S, A>(Function<S, A> view, BiFunction<S, A, S> set) {
    S over(UnaryOperator<A> f, S whole) {
      return set.apply(whole, f.apply(view.apply(whole)));
    }

    <B> Lens<S, B> andThen(Lens<A, B> inner) {
      return new Lens<>(
          view.andThen(inner.view), (whole, b) -> over(part -> inner.set.apply(part, b), whole));
    }
  }

  // Keep shapes of different kinds in one list.
  //
  // > data Shape = Square Double | Triangle Double Double
  // > area (Square side) = side * side
  // > area (Triangle base height) = base * height / 2
  // > main = print (map area [Square 3, Triangle 3 5])
  //
  // A sum type is a sealed interface, with a record for each constructor.
  static String mixedShapes() {
    return show(map(shape -> shape.area(), shapes()));
  }

  sealed interface Shape {
    double area();

    record Square(double side) implements Shape {
      @Override
      public double area() {
        return side * side;
      }
    }

    record Triangle(double base, double height) implements Shape {
      @Override
      public double area() {
        return base * height / 2;
      }
    }
  }

  private static List<Shape> shapes() {
    return List.of(new Shape.Square(3), new Shape.Triangle(3, 5));
  }
}
