package dev.ehrhart.formats.internal.text;

import dev.ehrhart.api.EhrhartException;
import dev.ehrhart.api.InvalidInputException;
import dev.ehrhart.api.LimitExceededException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the item of an error in a one-line text such as "0 0; 1 O; 0 1". The readers count lines,
 * so the text is read again with one item on each line. That costs nothing unless there is an
 * error.
 */
public final class InlineItems {
  private static final Pattern LINE = Pattern.compile("\\b(?:on )?line ([0-9]+)");

  private InlineItems() {}

  /**
   * Returns an error with items in the place of lines, or unchanged if the second reading differs.
   *
   * @param reader reads a text in which each line holds one item, with its semicolon
   */
  public static EhrhartException name(
      EhrhartException error, String text, Consumer<String> reader) {
    String message = String.valueOf(error.getMessage());
    if (text.contains("\n") || !text.contains(";") || !message.startsWith("line ")) {
      return error;
    }
    try {
      reader.accept(text.replace(";", ";\n"));
      return error;
    } catch (InvalidInputException | LimitExceededException again) {
      String located = String.valueOf(again.getMessage());
      if (!LINE.matcher(located).replaceAll("").equals(LINE.matcher(message).replaceAll(""))) {
        return error;
      }
      String named = withItems(located, text.split(";", -1));
      return error instanceof LimitExceededException
          ? new LimitExceededException(named)
          : new InvalidInputException(named, error);
    }
  }

  /** Quotes the item at fault, which is the first that the message names. */
  private static String withItems(String message, String[] items) {
    return LINE.matcher(message)
        .replaceAll(
            line -> {
              String item = "item " + line.group(1);
              if (line.start() > 0) {
                return (line.group().startsWith("on ") ? "in " : "") + item;
              }
              int number = Math.min(Integer.parseInt(line.group(1)), items.length);
              return Matcher.quoteReplacement(item + ", " + Line.quote(items[number - 1].strip()));
            });
  }
}
