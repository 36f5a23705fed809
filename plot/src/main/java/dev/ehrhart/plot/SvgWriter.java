package dev.ehrhart.plot;

import java.io.StringWriter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An SVG document on a white card. Attributes are given as names and values in turn. */
final class SvgWriter {
  private interface Step {
    void run() throws XMLStreamException;
  }

  private final StringWriter out = new StringWriter();
  private final XMLStreamWriter xml;

  SvgWriter(String title) {
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    element("title", title);
    element("rect", "", "width", "100%", "height", "100%", "rx", 8, "fill", "#fff");
  }

  /** Rounds to a tenth of a pixel. */
  static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  void text(double x, double y, String text, Object... attributes) {
    Object[] all = new Object[attributes.length + 4];
    System.arraycopy(new Object[] {"x", number(x), "y", number(y)}, 0, all, 0, 4);
    System.arraycopy(attributes, 0, all, 4, attributes.length);
    element("text", text, all);
  }

  /**
   * Draws a path, unless it is empty. The role says what it stands for, to those who restyle it.
   */
  void path(String role, CharSequence data, String fill, String stroke, Object... attributes) {
    if (!data.isEmpty()) {
      write(
          () -> {
            xml.writeEmptyElement("path");
            attributes("class", role, "fill", fill, "stroke", stroke);
            attributes(attributes);
            attributes("d", data);
          });
    }
  }

  /** Puts the root around what has been drawn, now that its size is known. */
  String finish(int width, int height) {
    // Writing the line end closes the last element.
    write(() -> {});
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" role=\"img\" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1f2328\">%s</svg>\n",
        width,
        height,
        out);
  }

  void element(String name, String text, Object... attributes) {
    write(
        () -> {
          xml.writeStartElement(name);
          attributes(attributes);
          xml.writeCharacters(text);
          xml.writeEndElement();
        });
  }

  private void attributes(Object... attributes) throws XMLStreamException {
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i].toString(), attributes[i + 1].toString());
    }
  }

  private void write(Step step) {
    try {
      xml.writeCharacters("\n");
      step.run();
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
  }
}
