package org.driversdk.openaire.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.driversdk.model.Coverage;
import org.driversdk.model.FieldNames;
import org.driversdk.model.FoundRecord;
import org.driversdk.oai.format.SourceNode;
import org.driversdk.oai.format.Tags;

/** Turns DCMI points and boxes into geo locations, and back. */
final class Places {
  private record Coordinate(String label, String element, int limit) {}

  private static final Map<String, List<Coordinate>> SHAPES =
      Map.of(
          "geoLocationPoint",
              List.of(
                  new Coordinate("north", "pointLatitude", 90),
                  new Coordinate("east", "pointLongitude", 180)),
          "geoLocationBox",
              List.of(
                  new Coordinate("northlimit", "northBoundLatitude", 90),
                  new Coordinate("southlimit", "southBoundLatitude", 90),
                  new Coordinate("westlimit", "westBoundLongitude", 180),
                  new Coordinate("eastlimit", "eastBoundLongitude", 180)));

  private Places() {}

  private static String shape(Map<String, String> parts) {
    return parts.containsKey("north") ? "geoLocationPoint" : "geoLocationBox";
  }

  /** Tells whether it is a point or a box that has just a name and coordinates in degrees. */
  static boolean isShape(Coverage coverage) {
    Map<String, String> parts =
        coverage.toString().contains("=") ? coverage.components() : Map.of();
    List<Coordinate> coordinates = requireNonNull(SHAPES.get(shape(parts)));
    return parts.size() == coordinates.size() + (parts.containsKey("name") ? 1 : 0)
        && coordinates.stream()
            .allMatch(
                coordinate ->
                    isWithin(parts.getOrDefault(coordinate.label(), ""), coordinate.limit()));
  }

  /** Writes one geo location, with a prefix before each element's name. */
  static void writeShape(Coverage coverage, Tags out, String prefix) {
    Map<String, String> parts = coverage.components();
    out.open(prefix + "geoLocation")
        .leaf(prefix + "geoLocationPlace", parts.getOrDefault("name", ""))
        .open(prefix + shape(parts));
    for (Coordinate coordinate : requireNonNull(SHAPES.get(shape(parts)))) {
      out.leaf(prefix + coordinate.element(), parts.getOrDefault(coordinate.label(), ""));
    }
    out.close().close();
  }

  private static boolean isWithin(String degrees, int limit) {
    return degrees.matches("-?\\d{1,3}(?:\\.\\d+)?")
        && Math.abs(Double.parseDouble(degrees)) <= limit;
  }

  static void read(SourceNode location, FoundRecord.Builder out) {
    String place = location.take("geoLocationPlace");
    boolean shaped = false;
    for (SourceNode shape : location.children()) {
      String coordinates = coordinates(shape);
      if (!coordinates.isEmpty()) {
        shaped = true;
        out.add(
            FieldNames.COVERAGE,
            (place.isEmpty() ? "" : "name=" + place.replaceAll("[\\\\;=]", "\\\\$0") + "; ")
                + coordinates);
      } else if (shape.name().equals("geoLocationPolygon")) {
        // As one value, and not as one for each number.
        out.add(
            shape.name(),
            shape
                .descendants()
                .map(SourceNode::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" ")));
        shape.takeAll();
      }
    }
    out.add(FieldNames.COVERAGE, shaped ? "" : place);
  }

  private static String coordinates(SourceNode shape) {
    List<Coordinate> coordinates = SHAPES.getOrDefault(shape.name(), List.of());
    // Before kernel 4, DataCite has them as one text: latitude before longitude, and the lower
    // corner first.
    List<String> order =
        coordinates.size() == 2
            ? List.of("north", "east")
            : List.of("southlimit", "westlimit", "northlimit", "eastlimit");
    String[] numbers = shape.text().split("\\s+", 0);
    boolean inText = shape.children().isEmpty() && numbers.length == coordinates.size();
    if (inText) {
      shape.take();
    } else if (coordinates.stream()
        .anyMatch(coordinate -> !isWithin(shape.text(coordinate.element()), coordinate.limit()))) {
      return "";
    }
    return coordinates.stream()
        .map(
            coordinate ->
                coordinate.label()
                    + "="
                    + (inText
                        ? numbers[order.indexOf(coordinate.label())]
                        : shape.take(coordinate.element())))
        .collect(Collectors.joining("; "));
  }
}
