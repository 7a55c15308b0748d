package org.driversdk.dspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lyncode.xoai.dataprovider.xml.xoai.Element;
import com.lyncode.xoai.dataprovider.xml.xoai.Metadata;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.driversdk.oai.OaiRecord;
import org.driversdk.oai.ReadOptions;
import org.driversdk.oai.XmlFragment;
import org.driversdk.oai.XmlWriter;
import org.driversdk.platforms.Input;

/** Reads and extends the tree to which DSpace compiles an item. */
final class XoaiTree {
  private XoaiTree() {}

  /** Returns the elements with a name. */
  static Stream<Element> named(List<Element> elements, String name) {
    return elements.stream().filter(element -> name.equals(element.getName()));
  }

  /** Returns the first element with a name, and adds one if there is none. */
  static Element child(List<Element> elements, String name) {
    return named(elements, name)
        .findFirst()
        .orElseGet(
            () -> {
              Element added = new Element();
              added.setName(name);
              elements.add(added);
              return added;
            });
  }

  static Element.Field field(String name, String value) {
    Element.Field field = new Element.Field();
    field.setName(name);
    field.setValue(value);
    return field;
  }

  /** Returns the value of a field of {@code others}, or an empty string. */
  static String other(Metadata tree, String name) {
    return named(tree.getElement(), "others")
        .flatMap(others -> others.getField().stream())
        .filter(field -> name.equals(field.getName()))
        .map(field -> Objects.toString(field.getValue(), ""))
        .findFirst()
        .orElse("");
  }

  /** Returns a tree whose {@code others} can be added to without a change to the given one. */
  static Metadata copy(Metadata tree) {
    Metadata copy = new Metadata();
    tree.getElement().stream()
        .filter(element -> !"others".equals(element.getName()))
        .forEach(copy.getElement()::add);
    Element others = child(copy.getElement(), "others");
    named(tree.getElement(), "others")
        .forEach(
            given -> {
              others.getElement().addAll(given.getElement());
              others.getField().addAll(given.getField());
            });
    return copy;
  }

  /** Reads the tree as {@code driver convert} reads an xoai file; empty if the item is no work. */
  static Optional<OaiRecord> read(Metadata tree) throws IOException {
    XmlFragment xml =
        XmlFragment.of(
            out -> {
              out.start("metadata", "http://www.lyncode.com/xoai");
              tree.getElement().forEach(element -> write(element, out));
              out.end();
            });
    List<OaiRecord> records = new ArrayList<>(1);
    Input.of(new ByteArrayInputStream(xml.xml().getBytes(UTF_8)), "xoai")
        .forEach(ReadOptions.builder().listener(notice -> {}).build(), records::add);
    return records.stream().findFirst();
  }

  private static void write(Element element, XmlWriter out) {
    out.start("element").attribute("name", Objects.toString(element.getName(), ""));
    element.getElement().forEach(child -> write(child, out));
    for (Element.Field field : element.getField()) {
      out.start("field")
          .attribute("name", Objects.toString(field.getName(), ""))
          .text(Objects.toString(field.getValue(), ""))
          .end();
    }
    out.end();
  }
}
