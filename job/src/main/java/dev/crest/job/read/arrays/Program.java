package dev.crest.job.read.arrays;

import dev.crest.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A text that may be a program, with typed lists among its code.
 *
 * <p>Crest runs no code. If {@code --select} names typed lists, their statements are read, and all
 * others are skipped. Otherwise the whole text must consist of lists and tables. Either way a list
 * is refused if some statement changes it, since its numbers are then not those that the program
 * uses.
 */
final class Program {
  private static final Pattern ANY_LIST = Pattern.compile("(?:=|<-)" + Text.LIST.pattern());
  private static final Pattern NAME = Pattern.compile("(?<!\\w)[\\p{L}_][\\p{L}\\w]*+");

  /** A refusal names so many lists. */
  private static final int ADVISED = 20;

  private final Statements statements;
  private final Ledger ledger;

  /** These three hold the numbers of statements. */
  private final Map<Integer, Statement.Target> definitions = new TreeMap<>();

  private final Map<String, Set<Integer>> mentions = new HashMap<>();
  private final List<Integer> functions = new ArrayList<>();
  private final Set<String> computedWith = new HashSet<>();

  private Program(Statements statements, Ledger ledger) {
    this.statements = statements;
    this.ledger = ledger;
    for (int k = 0; k < size(); k++) {
      Statement statement = get(k);
      Optional<Statement.Target> defined = statement.definition();
      if (defined.isPresent()) {
        definitions.put(k, defined.get());
      } else if (statement.outline().startsWith("def ")) {
        functions.add(k);
      }
      int number = k;
      names(statement.code())
          .forEach(
              name -> mentions.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(number));
      names(statement.value()).forEach(computedWith::add);
    }
  }

  private static Stream<String> names(String code) {
    return NAME.matcher(code).results().map(MatchResult::group);
  }

  /** The arrays of any text. The file's name may tell its language. */
  static List<NamedArray> read(String text, String name, Syntax syntax, Ledger ledger) {
    if (!ANY_LIST.matcher(text).find()) {
      return new Text(text, syntax, ledger).arrays();
    }
    Program program = new Program(new Statements(text, Dialect.of(name, text)), ledger);
    Optional<String> unknown =
        syntax.select().stream().filter(wanted -> program.named(wanted).isEmpty()).findFirst();
    if (!syntax.select().isEmpty() && unknown.isEmpty()) {
      Map<Integer, Statement.Target> lists = new TreeMap<>();
      syntax.select().forEach(wanted -> lists.putAll(program.named(wanted)));
      program.refuseChanged(lists);
      return new Text(program.only(lists), syntax, ledger).arrays();
    }
    List<NamedArray> arrays;
    try {
      arrays = new Text(text, syntax, ledger).arrays();
    } catch (InputException e) {
      throw program.advised(e, unknown, syntax);
    }
    program.refuseChanged(program.definitions);
    return arrays;
  }

  /** The lists with a name, which may be that of a field, of its struct, or of an entry within. */
  private Map<Integer, Statement.Target> named(String wanted) {
    String name = Pattern.quote(wanted);
    Pattern own = Pattern.compile("(.*\\.)?" + name + "([.{(\\[].*)?");
    Pattern entry =
        Pattern.compile("[{,]\\s*+['\"]?" + name + "['\"]?\\s*+[:=]" + Text.LIST.pattern());
    Map<Integer, Statement.Target> lists = new TreeMap<>(definitions);
    lists
        .entrySet()
        .removeIf(
            list ->
                !own.matcher(list.getValue().typed()).matches()
                    && !entry.matcher(get(list.getKey()).text()).find());
    return lists;
  }

  private void refuseChanged(Map<Integer, Statement.Target> lists) {
    new Reassignments(this, ledger).refuse(lists);
    Set<String> followed = new HashSet<>();
    for (Map.Entry<Integer, Statement.Target> list : lists.entrySet()) {
      Statement statement = get(list.getKey());
      if (statements.dialect == Dialect.PYTHON && statement.code().matches("(?s).*(%|//).*")) {
        // The reader of lists would take these two operators for the start of a comment.
        throw ledger.refuse(statement.place(), statement.text(), Text.NO_ARITHMETIC);
      } else if (followed.add(list.getValue().lastName())) {
        new Mutations(this, list.getKey(), list.getValue()).refuse();
      }
    }
  }

  /** A text with nothing but some lists, each on its own line still. The rest is reported. */
  private String only(Map<Integer, Statement.Target> lists) {
    StringBuilder text = new StringBuilder();
    Set<Integer> near = new HashSet<>();
    int line = 1;
    for (int k = 0; k < size(); k++) {
      Statement statement = get(k);
      Statement.Target list = lists.get(k);
      if (list == null) {
        ledger.skip("statements", statement.place(), statement.text());
        continue;
      }
      text.append(
          statement.line() == line && !text.isEmpty() ? ";" : "\n".repeat(statement.line() - line));
      text.append(statement.text().substring(statement.opensBlock() ? list.start() : 0));
      line = statement.line() + (int) statement.text().chars().filter(c -> c == '\n').count();
      IntStream.rangeClosed(statement.line() - 1, line).forEach(near::add);
      if (!lists.keySet().containsAll(mentions(list.lastName()))) {
        ledger.note(
            "was not run. "
                + Ledger.quote(list.typed())
                + " was taken as typed, since no statement was seen to change it");
      }
    }
    // Only a comment beside a list can be taken to say what it holds.
    for (Statements.Comment comment : statements.comments) {
      ledger.skip(
          near.contains(comment.line()) ? "comments" : "comments on the code",
          "line " + comment.line(),
          comment.text());
    }
    return text.toString();
  }

  /** Adds to a refusal which lists could be read on their own, if there is more than those. */
  private InputException advised(InputException refusal, Optional<String> unknown, Syntax syntax) {
    List<String> plain =
        definitions.entrySet().stream()
            .filter(list -> isPlain(get(list.getKey()), syntax))
            .map(list -> list.getValue().typed())
            .distinct()
            .limit(ADVISED)
            .toList();
    if (plain.isEmpty() || size() == plain.size()) {
      return refusal;
    }
    String lead = unknown.map(name -> Ledger.quote(name) + " is no plain list. ").orElse("");
    return new InputException(
        refusal.getMessage()
            + ". "
            + lead
            + "To skip the code, give --select with some of these: "
            + String.join(", ", plain));
  }

  private static boolean isPlain(Statement statement, Syntax syntax) {
    try {
      return !new Text(statement.text(), syntax, new Ledger("")).arrays().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  InputException change(int statement, String list, int definition) {
    String why = "changes " + Ledger.quote(list) + " of " + get(definition).place();
    return ledger.refuse(
        get(statement).place(),
        get(statement).text(),
        why + ", and Crest runs no code. Save the result, or remove the change");
  }

  int size() {
    return statements.all.size();
  }

  Statement get(int number) {
    return statements.all.get(number);
  }

  /** The statements that give a typed list to something. */
  Map<Integer, Statement.Target> definitions() {
    return definitions;
  }

  /** The statements in which a name occurs, in order. */
  Set<Integer> mentions(String name) {
    return mentions.getOrDefault(name, Set.of());
  }

  /** The statements that open a Python function. */
  List<Integer> functions() {
    return functions;
  }

  /** Whether a name occurs to the right of an equals sign. */
  boolean computesWith(String name) {
    return computedWith.contains(name);
  }
}
