package dev.ehrhart.formats;

import static dev.ehrhart.formats.Inputs.TRIANGLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.ehrhart.api.InvalidInputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolytopeReaderTest {
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
  private static final String NO_BREAK_SPACE = Character.toString(0xA0);

  private final PolytopeReader reader = PolytopeReader.create();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEachEncodingWithEachLineEnd(String encoding) {
    String text = "# Côtés\n–1/2" + NO_BREAK_SPACE + "0\n3/2 0\n0 5/4\n";
    for (String mark : List.of("", encoding.startsWith("UTF") ? BYTE_ORDER_MARK : "")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + text.replace("\n", end)).getBytes(Charset.forName(encoding));
        Reading reading = Inputs.only(Inputs.readAll(reader, "", bytes));
        assertThat(reading.description()).isEqualTo(TRIANGLE);
        assertThat(reading.summary()).contains(encoding);
      }
    }
  }

  @Test
  void doubleByteLettersAreNeitherQuotesNorEscapes() {
    String json = "{\"name\": \"東表ア\", \"points\": [[-0.5, 0], [1.5, 0], [0, 1.25]]}";
    for (String text : List.of(json, "name,x,y\n東,-0.5,0\n表,1.5,0\nア,0,1.25")) {
      byte[] bytes = text.getBytes(Charset.forName("Shift_JIS"));
      assertThat(Inputs.only(Inputs.readAll(reader, "", bytes)).description()).isEqualTo(TRIANGLE);
    }
  }

  @Test
  void semicolonsEndTheLinesOfAnInlineMatrix() {
    List<Reading> readings =
        reader.withFormat(InputFormat.LATTE_VREP).parse("3 3; 2 -1 0; 2 3 0; 4 0 5");
    assertThat(Inputs.only(readings).description()).isEqualTo(TRIANGLE);
  }

  @Test
  void countsLinesAsEditorsDo() {
    Inputs.assertRefused("", "# points\r\n\r\n0 0\r1 x\n", "line 4");
  }

  @Test
  void controlCharactersAreNoSpaces() {
    Inputs.assertRefused("", "0 0\n1\u00010", "line 2");
    Inputs.assertRefused("", "\u0001\nbegin\n1 2 integer\n1 1", "'end'");
  }

  @Test
  void refusesBinaryFiles() {
    assertThatThrownBy(() -> Inputs.readAll(reader, "p.xlsx", new byte[] {'P', 'K', 3, 4, 0}))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("CSV");
    Inputs.assertRefused("", "0 0\n1 0\n0 1\0\0\0\0", "not a text file");
  }

  @Test
  void readsFilesAndReportsThoseItCannot(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("P.VREP"), "3 3\n2 -1 0\n2 3 0\n4 0 5\n");
    assertThat(Inputs.only(reader.read(file)).description()).isEqualTo(TRIANGLE);
    assertThatThrownBy(() -> reader.read(folder.resolve("missing")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessage("no such file");
    assertThatThrownBy(() -> reader.read(folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("directory");
  }

  @Test
  void formatsAreNamedByTheirIds() {
    assertThat(InputFormat.parse("LattE-vrep")).isEqualTo(InputFormat.LATTE_VREP);
    assertThatThrownBy(() -> InputFormat.parse("xml"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("xml", "points", "normaliz");
  }
}
