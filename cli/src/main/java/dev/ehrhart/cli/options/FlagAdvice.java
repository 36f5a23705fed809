package dev.ehrhart.cli.options;

import dev.ehrhart.api.LimitExceededException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the option that answers a refusal of the library, which knows no command line. */
public final class FlagAdvice {
  // How the library says that no setting would do.
  private static final String HOPELESS = "any limit";
  private static final Pattern BOUNDED =
      Pattern.compile("bounded for each value of (.+), which may be meant as");

  private FlagAdvice() {}

  /** Returns the option that lifts a limit far enough, if there is one. */
  public static Optional<Option> lifting(LimitExceededException refusal) {
    if (String.valueOf(refusal.getMessage()).contains(HOPELESS)) {
      return Optional.empty();
    }
    return switch (refusal.limit()) {
      case PIECES -> Optional.of(Option.MAX_PIECES);
      case WORK -> Optional.of(Option.MAX_WORK);
      case FIXED -> Optional.empty();
    };
  }

  /** Returns the words, such as "--parameters M,N", that make an unbounded set a bounded family. */
  public static Optional<String> bounding(Throwable refusal) {
    Matcher names = BOUNDED.matcher(String.valueOf(refusal.getMessage()));
    return names.find()
        ? Optional.of(Option.PARAMETERS.flag + " " + names.group(1).replace(" and ", ","))
        : Optional.empty();
  }
}
