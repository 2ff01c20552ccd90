package dev.crest.job.read.arrays;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Refuses a typed list that the program changes in place, as Python can: by an index, a method or a
 * function. It follows the list to its other names, and into the program's own functions.
 */
final class Mutations {
  private static final String METHODS =
      "append|extend|insert|pop|remove|reverse|sort|clear|update|fill|resize|put|itemset|partition|\\w+_";

  /** They change their first argument. In Julia, the name of such a function ends in "!". */
  private static final String FUNCTIONS =
      "shuffle|put|putmask|put_along_axis|place|copyto|fill_diagonal|\\.at|heapify|heappush|heappop"
          + "|insort|list\\.\\w+|memset|memcpy|\\w!";

  /**
   * What gives the same numbers of an array in another shape. A slice of a plain list is a copy.
   */
  private static final String VIEWS =
      "\\[.*:.*\\]|\\.(T|real|imag|flat|(view|reshape|ravel)\\(.*\\))";

  private static final Pattern FUNCTION =
      Pattern.compile("(?s)def (\\w++) *+\\((?: *+(?:self|cls) *+,)?(.*)");

  private final Program program;
  private final int definition;
  private final String list;
  private final boolean array;

  /** Whether it belongs to a class, so that any object of that class can replace it. */
  private final boolean attribute;

  private final Set<String> followed = new HashSet<>();

  Mutations(Program program, int definition, Statement.Target target) {
    this.program = program;
    this.definition = definition;
    list = target.lastName();
    Optional<Statement> above =
        IntStream.iterate(
                definition - 1, k -> k >= 0 && program.get(definition).indent() > 0, k -> k - 1)
            .mapToObj(program::get)
            .filter(statement -> statement.indent() < program.get(definition).indent())
            .findFirst();
    attribute =
        target.root().equals("self") || above.filter(head -> head.startsWith("class")).isPresent();
    array = program.get(definition).value().matches("(?s)[\\w.]*(array|matrix|tensor)\\(.*");
  }

  void refuse() {
    // In a chain, the list has several names from the start.
    program
        .get(definition)
        .targets()
        .forEach(target -> follow(target.lastName(), 0, program.size()));
  }

  /** Goes through the statements from one number up to another, in which a name means the list. */
  private void follow(String name, int from, int to) {
    if (!followed.add(name + " " + from)) {
      return;
    }
    String it = "(?<![\\w.])(?:\\w++\\.)*" + name + "\\b";
    for (int k : program.mentions(name)) {
      Statement statement = program.get(k);
      // What stands above the list runs before it, unless it is inside a function.
      boolean before = k < definition && statement.indent() == 0;
      if (k < from || k >= to || before) {
        continue;
      } else if (!program.definitions().containsKey(k)
          && (changes(statement, it) || (k > definition && replacesAttribute(statement)))) {
        throw program.change(k, list, definition);
      }
      followCalls(statement, it);
      boolean same =
          statement
              .value()
              .matches(array ? "(np\\.asarray\\()?" + it + "(" + VIEWS + "|\\))?" : it);
      for (Statement.Target target : statement.targets()) {
        if (same && !statement.hasOperator() && target.typed().equals(target.path())) {
          // A field outlives the function that sets it.
          boolean field = !target.path().equals(target.root());
          follow(target.lastName(), field ? 0 : k + 1, field ? program.size() : to);
        } else if (from > 0
            && target.typed().equals(name)
            && statement.indent() <= program.get(from).indent()) {
          return;
        }
      }
    }
  }

  private boolean replacesAttribute(Statement statement) {
    return attribute
        && statement.targets().stream().anyMatch(target -> target.path().endsWith("." + list));
  }

  private static boolean changes(Statement statement, String it) {
    String call =
        String.format(
            "%1$s(\\[[^\\]]*+\\])*\\.(%2$s)\\(|(%3$s)\\(\\s*+%1$s\\s*+[,)]|\\bout\\s*+=\\s*+%1$s",
            it, METHODS, FUNCTIONS);
    String part = it + (statement.hasOperator() ? "([.\\[].*)?" : "(\\[|\\.(real|imag|flat)\\b).*");
    return Pattern.compile(call).matcher(statement.code()).find()
        || statement.targets().stream().anyMatch(target -> target.typed().matches(part));
  }

  /** Where the list is handed to one of the program's functions, a parameter means it. */
  private void followCalls(Statement statement, String it) {
    for (int k : program.functions()) {
      Matcher function = FUNCTION.matcher(program.get(k).code());
      if (!function.matches() || statement.startsWith("def")) {
        continue;
      }
      List<String> parameters = items(function.group(2));
      Matcher call = Pattern.compile("\\b" + function.group(1) + "\\(").matcher(statement.code());
      while (call.find()) {
        List<String> arguments = items(statement.code().substring(call.end()));
        for (int i = 0; i < Math.min(arguments.size(), parameters.size()); i++) {
          String named = arguments.get(i).contains("=") ? arguments.get(i) : parameters.get(i);
          if (arguments.get(i).matches("(\\w++ *+= *+)?" + it)) {
            follow(named.replaceFirst("(?s)\\W.*", ""), k + 1, endOfBlock(k));
          }
        }
      }
    }
  }

  /** The items between commas up to the closing bracket, without what inner brackets hold. */
  private static List<String> items(String code) {
    StringBuilder outer = new StringBuilder();
    for (int at = 0, depth = 0; at < code.length() && depth >= 0; at++) {
      char c = code.charAt(at);
      boolean closes = ")]}".indexOf(c) >= 0;
      outer.append(depth == 0 && !closes ? String.valueOf(c) : "");
      depth += closes ? -1 : "([{".indexOf(c) >= 0 ? 1 : 0;
    }
    return Stream.of(outer.toString().split(",", -1)).map(String::strip).toList();
  }

  private int endOfBlock(int head) {
    return IntStream.range(head + 1, program.size())
        .filter(k -> program.get(k).indent() <= program.get(head).indent())
        .findFirst()
        .orElse(program.size());
  }
}
