package chordlab.plugin;

import chordlab.api.protocol.Parameter;
import chordlab.api.protocol.Protocol;
import chordlab.input.BadInput;
import chordlab.input.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what a user's protocol declares, when it is loaded. */
final class Declarations {
  private static final String COLUMN = "[A-Za-z][A-Za-z0-9]*";

  private Declarations() {}

  /** Returns a plug-in's name, unless that is malformed or taken. */
  static String freeName(Object plugin, @Nullable String given, List<String> taken) {
    String name = String.valueOf(given);
    boolean isWord = given != null && name.matches("[A-Za-z][A-Za-z0-9-]*");
    if (!isWord || name.equalsIgnoreCase("none") || Spelling.match(name, taken).isPresent()) {
      throw new BadInput(
          plugin.getClass().getName()
              + " calls itself "
              + BadInput.quote(name)
              + (isWord
                  ? ", which is taken; rename it"
                  : "; use a letter, and then letters, digits and hyphens"));
    }
    return name;
  }

  static void check(Protocol<?> protocol) {
    String owner = protocol.getClass().getName();
    for (Parameter<?> parameter : protocol.parameters()) {
      requireColumnName(owner, "parameter", parameter.name());
      try {
        parameter.respell(parameter.defaultText());
      } catch (BadInput e) {
        throw new BadInput(owner + ": the default of " + e.getMessage());
      }
    }
    if (!protocol.parameters().containsAll(protocol.liveParameters())) {
      throw new BadInput(owner + " has a live parameter that its parameters() do not list");
    }
    protocol.measures().forEach(measure -> requireColumnName(owner, "measure", measure.name()));
    for (String form : protocol.commands()) {
      if (!form.matches("[A-Za-z][\\w-]*( [A-Z]+)*")) {
        throw new BadInput(
            "%s has the command %s; write a name, and then a word in capitals for each argument, as in 'watch KEY'"
                .formatted(owner, BadInput.quote(form)));
      }
    }
  }

  private static void requireColumnName(String owner, String kind, String name) {
    if (!name.matches(COLUMN)) {
      throw new BadInput(
          "%s has a %s named %s; use a letter, and then letters and digits"
              .formatted(owner, kind, BadInput.quote(name)));
    }
  }
}
